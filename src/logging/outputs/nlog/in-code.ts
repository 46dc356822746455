import { argumentsIn, asMember, isStringLiteral } from '../../../csharp/syntax/expressions.js';
import { type Application, type Call, type Code, siteOf, siteOfCall } from '../application.js';
import { type Gap, keyOf } from '../output.js';
import { calledName, createdType, sourcesOf, textOf, ValueFlow } from '../value-flow.js';
import { type Element, type Option, typeNamed } from './element.js';
import { isTargetOfText } from './targets.js';

/** A value that code gives an object, in its initializer, its constructor or later. */
export interface Assignment {
  /** In lower case. */
  readonly name: string;
  readonly value: Code;
}

/** An object of NLog's with all that is done to it. */
export interface BuiltObject {
  readonly assignments: readonly Assignment[];
  /** The calls that it is passed to. */
  readonly takers: readonly Code[];
  /** It goes where it cannot be followed, and may be changed there. */
  readonly isLost: boolean;
}

/** The parameters of the constructors and of the fluent methods, as far as they matter. */
const PARAMETERS: Readonly<Partial<Record<string, readonly string[]>>> = {
  JsonAttribute: ['name', 'layout'],
  CsvColumn: ['name', 'layout'],
  WriteToFile: ['filename', 'layout'],
  WriteToConsole: ['layout'],
  WriteToColoredConsole: ['layout'],
  WriteToDebug: ['layout'],
  WriteToTrace: ['layout'],
};
const REGISTRATIONS = 'AddTarget|AddRule|AddRuleForAllLevels|AddRuleForOneLevel|WriteTo';
const MAX_DEPTH = 8;

/** The targets that an application builds in C#. */
export function targetsInCode(application: Application): { targets: Element[]; gaps: Gap[] } {
  const isAboutNLog = ({ semantics }: Code): boolean =>
    semantics.file.text.includes('NLog') ||
    semantics.compilation.globalImports.some(({ target }) => target.startsWith('NLog'));
  const targets: Element[] = [];
  const accounted = new Set<string>();
  for (const created of application.creations(String.raw`\w+Target`).filter(isAboutNLog)) {
    const { assignments, takers } = builtObject(created, application);
    const target = elementOf('target', created, application);
    if (!isTargetOfText(target.type ?? '') && !takers.some(isRegistration)) continue;
    for (const code of [...takers, ...assignments.map(({ value }) => value)]) accounted.add(endOf(code));
    if (target.type !== 'null') targets.push(target);
  }
  const fluent = application.calls('WriteTo(?:File|Console|ColoredConsole|Debug|Trace|MethodCall)');
  targets.push(
    ...fluent
      .filter((call) => isAboutNLog(call) && isFluentTarget(call))
      .map((call) => elementOfCall(call, application)),
  );

  const registrations = [
    ...application.calls(REGISTRATIONS).filter((call) => call.name !== 'WriteTo' || isFluentTarget(call)),
    ...application.creations('LoggingRule'),
  ].filter((code) => isAboutNLog(code) && !accounted.has(endOf(code)));
  const layouts = application.names(/\bLayout\s*=(?!=)/).flatMap((name) => {
    const assignment = name.node.parent?.type === 'member_access_expression' ? name.node.parent.parent : undefined;
    return assignment && isAboutNLog(name) && !accounted.has(endOf({ ...name, node: assignment })) ? name : [];
  });
  return {
    targets,
    gaps: [
      ...registrations.map((code) => ({ site: siteOf(code), cause: 'a target is used that could not be traced' })),
      ...layouts.map((code) => ({ site: siteOf(code), cause: 'a layout is set on a target that could not be traced' })),
    ],
  };
}

/** `ForLogger().WriteToFile(...)`, as against any other method of that name. */
export function isFluentTarget({ receiver, semantics }: Call): boolean {
  return (
    receiver !== undefined &&
    sourcesOf({ node: receiver, semantics }).some(({ node }) => /\bForLogger\b/.test(node.text))
  );
}

export function builtObject(created: Code, application: Application): BuiltObject {
  const { node, semantics } = created;
  const assignments = argumentsOf(created);
  for (const { first, last } of node.child('initializer_expression')?.childrenOf('assignment_expression') ?? []) {
    if (first && last) assignments.push({ name: first.text.toLowerCase(), value: { node: last, semantics } });
  }
  const takers: Code[] = [];
  let isLost = false;
  const flow = new ValueFlow(application, /Target|Layout/);
  for (const use of flow.usesOf(created)) {
    const { parent } = use.node;
    if (use.kind === 'lost')
      isLost ||=
        parent?.parent?.type !== 'initializer_expression' &&
        parent?.type !== 'initializer_expression' &&
        parent?.type !== 'assignment_expression';
    else if (use.kind === 'argument')
      takers.push(use, ...(calledName(use).endsWith('Wrapper') ? builtObject(use, application).takers : []));
    else if (parent?.type === 'assignment_expression' && parent.first === use.node && parent.last)
      assignments.push({ name: use.name.toLowerCase(), value: { node: parent.last, semantics: use.semantics } });
    else if (parent && asMember(parent)?.name === 'Add') {
      const added = argumentsIn(parent.parent?.last).map(({ value }) => ({ node: value, semantics: use.semantics }));
      assignments.push(...added.map((value) => ({ name: use.name.toLowerCase(), value })));
    }
  }
  return { assignments, takers, isLost };
}

export function argumentsOf(called: Code): Assignment[] {
  const parameters = PARAMETERS[calledName(called)] ?? ['name'];
  return argumentsIn(called.node.child('argument_list')).flatMap(({ label, value }, index) => {
    const name = label?.toLowerCase() ?? parameters[index];
    return name === undefined ? [] : { name, value: { node: value, semantics: called.semantics } };
  });
}

export function elementOfCall(call: Call, application: Application): Element {
  const type = typeNamed(call.name.replace('WriteTo', ''));
  return { role: 'target', type, site: siteOfCall(call), ...partsOf(argumentsOf(call), application, 0) };
}

export function elementOf(role: string, created: Code, application: Application, depth = 0): Element {
  const name = createdType(created) ?? '';
  const { assignments, isLost } = builtObject(created, application);
  // A team's own class may print anything, whatever it derives from.
  const isKnown = !isLost && depth < MAX_DEPTH && created.semantics.compilation.typesNamed(name).length === 0;
  const parts = partsOf(isKnown ? assignments : [], application, depth);
  return { role, type: isKnown ? typeNamed(name) : `${name} class`, site: siteOf(created), ...parts };
}

function partsOf(
  assignments: readonly Assignment[],
  application: Application,
  depth: number,
): Pick<Element, 'options' | 'children'> {
  const options = new Map<string, Option>();
  const children: Element[] = [];
  for (const { name, value } of assignments) {
    const isList = name.endsWith('s') && !name.startsWith('include');
    const items =
      value.node.type === 'initializer_expression' ? value.node.children.map((node) => ({ ...value, node })) : [value];
    const sources = items.flatMap((item) => sourcesOf(item));
    const isChosen = !isList && (sources.length > 1 || assignments.filter((each) => each.name === name).length > 1);
    for (const source of sources) {
      if (!isChosen && source.node.type.endsWith('object_creation_expression')) {
        children.push(elementOf(name, source, application, depth + 1));
      } else {
        const text = source.node.type === 'boolean_literal' ? source.node.text : textOf(source);
        // An attribute that is not known may hold any layout.
        const key = /^(?:attributes|columns|layouts)$/.test(name) ? 'layout' : name;
        options.set(key, {
          text: isChosen ? undefined : text,
          site: siteOf(source),
          isLiteral: isStringLiteral(source.node),
        });
      }
    }
  }
  return { options, children };
}

function isRegistration(taker: Code): boolean {
  return [...REGISTRATIONS.split('|'), 'LoggingRule'].includes(calledName(taker));
}

/** The calls of a chain share their start, and an assignment ends with its value. */
function endOf(code: Code): string {
  return keyOf({ ...siteOf(code), start: code.node.end });
}
