const COMPARED = ['text', 'exception', 'level', 'eventId'];

/**
 * Every way in which a method behaves differently after its rewrite.
 * @param logs Fields that must have these values afterwards, in place of their old ones; also by provider.
 * @param respell Applies a library's documented rendering to the old text.
 * @param keeps Properties that every event must still have, with their texts.
 * @param values For each hole of the first event, the texts that its property may have.
 */
export function differences(runsBefore, runsAfter, { logs = {}, values, keeps = {}, respell = (text) => text } = {}) {
  if (!runsBefore || !runsAfter) return ['it did not run'];
  return runsBefore.flatMap((before, index) => {
    const after = runsAfter[index];
    if (after.thrown) return [`it throws ${after.thrown}`];
    if (after.events.length === 0) return ['it logs nothing'];
    return [
      ...mismatch('evaluation order', before.trace.join(), after.trace.join()),
      ...(before.thrown ? [] : mismatch('number of events', before.events.length, after.events.length)),
      ...after.events.flatMap((event, position) => {
        const expected = {
          ...(before.events[position] ?? { ...event, text: undefined }),
          ...logs,
          ...logs[event.provider],
        };
        expected.text = respell(expected.text);
        return [
          ...COMPARED.flatMap((field) => mismatch(`${field} in ${event.provider}`, expected[field], event[field])),
          ...Object.entries(keeps).flatMap(([name, text]) => mismatch(`key ${name}`, text, event.properties[name])),
          ...propertyProblems(event, position === 0 ? values : undefined),
        ];
      }),
    ];
  });
}

function mismatch(what, expected, actual) {
  return expected === actual ? [] : [`${what}: expected ${JSON.stringify(expected)}, got ${JSON.stringify(actual)}`];
}

function propertyProblems({ template, properties, provider }, values) {
  const names = [...template.matchAll(/\{\{|\}\}|\{[@$]?(\w+)[^{}]*\}/g)].flatMap(([, name]) => name ?? []);
  return [
    ...mismatch('number of distinct holes', values?.length ?? names.length, new Set(names).size),
    ...names.flatMap((name, index) => {
      if (!(name in properties)) return [`no property ${name} in ${provider}`];
      const isRight = !values?.[index] || values[index].includes(properties[name]);
      return isRight ? [] : mismatch(`property ${name} in ${provider}`, values[index][0], properties[name]);
    }),
  ];
}
