import { STYLE_COP_HANDLERS, STYLE_COP_PROJECT } from '../fixtures/handlers.js';
import { fileOf, methodOf } from '../fixtures/statements.js';
import { scanFiles } from '../support/engine.js';
import { makeFolder } from '../support/folders.js';
import { WEB_PROJECT } from '../support/samples.js';
import { filesAround } from '../support/statement-cases.js';
import { build, BUILD_TIMEOUT_MS, compileCases, runCases } from './dotnet.js';

test(
  'a handler scope builds under StyleCop',
  async () => {
    const sources = Object.fromEntries(STYLE_COP_HANDLERS.map(({ before }, index) => [`Handler${index}.cs`, before]));
    const { after, entries } = await scanFiles(
      { 'App.csproj': STYLE_COP_PROJECT, ...sources },
      { enableHandlerScope: true },
    );

    expect(entries.filter(({ in_patch }) => in_patch)).toHaveLength(STYLE_COP_HANDLERS.length);
    expect(build(makeFolder(after))).toEqual([]);
  },
  BUILD_TIMEOUT_MS,
);

const TEMPLATES = [
  ...['{A}', '{A} {B}', '{A} {A}', '{1}', 'none', '{}', '{} {}', '{a b}', '{a.b}', '{{A}} {B}'],
  ...['{A,F2}', '{A,}', '{A,+3}', '{A, 3}', '{A,0}', '{A:}'],
  ...['{A', '{A} {', '} {A}', '{A}}', '{{A}', '{ {A}', '{ {A} }'],
];
const STATEMENTS = [
  ...TEMPLATES.flatMap((template) => [
    `_logger.LogError("${template}", count);`,
    `_logger.LogError("${template}");`,
    `_serilog.Error("${template}", count);`,
    `_nlog.Error("${template}", count);`,
    `LoggerMessage.Define<int>(LogLevel.Error, 1, "${template}")(_logger, count, null);`,
  ]),
  '_logger.LogError("{A} {B}", [count, userId]);',
  '_logger.LogError("{A} {B}", [count]);',
];

const BORROWERS = [
  'class Primary(ILogger<Gate> logger) { RUN }',
  'class Generic<T>(ILogger<Shop.Gate> logger) { RUN }',
  'class Kept { readonly ILogger<Gate> logger; Kept(ILogger<Gate>? a) { logger = a ?? throw new System.Exception(); } RUN }',
  'class Made<T> { readonly ILogger logger; Made(ILoggerFactory a) { logger = a.CreateLogger(type: typeof(Gate)); } RUN }',
  'class Optional { public ILogger<Gate> Logger { get; set; } = NullLogger<Gate>.Instance; public void Run() => Logger.LogDebug("A"); }',
];

/** Classes that logger-category has fixed, to be compiled with the calls below. */
async function fixedBorrowers() {
  const usings = 'using Microsoft.Extensions.Logging;\nusing Microsoft.Extensions.Logging.Abstractions;';
  const classes = BORROWERS.join('\n').replaceAll('RUN', 'public void Run() => logger.LogDebug("A");');
  const source = `${usings}\nnamespace Shop;\nclass Gate { public void Raise() { } }\n${classes}\n`;
  const { after } = await scanFiles({ 'App.csproj': WEB_PROJECT, 'Shop.cs': source }, { enable: ['logger-category'] });
  return after['Shop.cs'];
}

describe('template-arguments and logger-category', () => {
  let runsOf, entries, borrowers;

  beforeAll(async () => {
    borrowers = await fixedBorrowers();
    const methods = STATEMENTS.map((statement, index) => methodOf(`Call${index}`, statement));
    const files = { 'Faults.cs': fileOf('Faults', methods.join('')), 'Shop.cs': borrowers };
    const runs = runCases(compileCases(files, { isRewritten: false }));
    runsOf = (statement) => runs.get(`Cases.Faults.Call${STATEMENTS.indexOf(statement)}`);
    ({ entries } = await scanFiles(filesAround(STATEMENTS.join('\n')), { enable: ['template-arguments'] }));
  }, BUILD_TIMEOUT_MS);

  test('every class that was compiled has its own category', () => {
    expect(borrowers.match(/\bGate\b/g)).toHaveLength(1);
  });

  test('says that a call throws exactly when it does', () => {
    const throwing = STATEMENTS.filter((statement) => runsOf(statement).some(({ thrown }) => thrown));

    expect(throwing.length).toBeGreaterThan(10);
    expect(entries.filter(({ urgent }) => urgent).map(({ original }) => original)).toEqual(throwing);
  });

  test('reports an alignment or a format exactly when the value is not printed', () => {
    const calls = STATEMENTS.filter((statement) => /^_.*"\{A[,:].*count/.test(statement));
    const losing = calls.filter((call) => !runsOf(call)[0].events[0]?.text.includes('5'));

    expect(losing.length).toBeGreaterThan(5);
    expect(entries.map(({ original }) => original).filter((each) => calls.includes(each))).toEqual(losing);
  });
});

test(
  'logger-category leaves no using directive for IDE0005 to warn of',
  async () => {
    const strict = `<EnforceCodeStyleInBuild>true</EnforceCodeStyleInBuild><GenerateDocumentationFile>true</GenerateDocumentationFile>
      <TreatWarningsAsErrors>true</TreatWarningsAsErrors><OutputType>Library</OutputType><NuGetAudit>false</NuGetAudit>`;
    const depot = 'class Depot(ILogger<Sluice> logger) { public void Run() => logger.LogDebug("A"); }';
    const { after, entries } = await scanFiles(
      {
        'App.csproj': WEB_PROJECT.replace('net8.0', 'net10.0').replace('</PropertyGroup>', `${strict}</PropertyGroup>`),
        '.editorconfig': 'root = true\n[*.cs]\ndotnet_diagnostic.IDE0005.severity = warning\n',
        'Harbor.cs': 'namespace Harbor;\nclass Sluice { public void Fill() { } }\n',
        'Depot.cs': `using Microsoft.Extensions.Logging;\nusing Harbor;${'\n'.repeat(20)}${depot}\n`,
      },
      { enable: ['logger-category'] },
    );

    expect(entries).toMatchObject([{ in_patch: true }]);
    expect(build(makeFolder(after))).toEqual([]);
    expect(build(makeFolder({ ...after, 'Depot.cs': `using Harbor;\n${after['Depot.cs']}` }))).toEqual([
      expect.stringContaining('IDE0005'),
    ]);
  },
  BUILD_TIMEOUT_MS,
);
