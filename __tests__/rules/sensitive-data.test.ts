import { SENSITIVE_DATA } from '../fixtures/sensitive-data.js';
import { testStatements } from '../support/statement-cases.js';
import { scanFiles } from '../support/engine.js';

testStatements('sensitive-data', SENSITIVE_DATA);

const TYPES = `record LeaveRequest(int Days);\nrecord Login(string Name) { [NotLogged] public string Password { get; } }`;

test.each([
  ['[LoggerMessage(Message = "As {Word}")] partial void As(string word, string apiKey);', 1],
  ['[LoggerMessage(Message = "As {ApiKey}")] partial void As([PrivateData] string apiKey);', 0],
  ['void Approve(LeaveRequest request) => logger.LogDebug("{@Request}", request);', 0],
  ['void Approve(LeaveRequest request) => logger.LogDebug("{Text}", request.Text);', 0],
  ['[HttpPost] void Post(LeaveRequest leave) => logger.LogDebug("{@Leave}", leave);', 1],
  ['void Put([FromBody] LeaveRequest leave) => logger.LogDebug("{Leave}", leave.ToJson());', 1],
  ['void Handle<TRequest>(TRequest request) => logger.LogDebug("{@Request}", request);', 1],
  ['void SignIn(Login login) => logger.LogDebug("{@Login}", login);', 0],
  ['class Credential { } void Use(Credential credential) => logger.LogDebug("{Used}", credential);', 0],
  ['class Credential { } void Use(Credential credential) => logger.LogDebug("{@Used}", credential);', 1],
  ['record Credential(string Key); void Use(Credential credential) => logger.LogDebug("{Used}", credential);', 1],
  [
    'class SqliteStore(ILogger log) { void Open(string connectionString) => log.LogDebug("{Db}", connectionString); }',
    0,
  ],
  [
    'record Jwt(string Raw) { public override string ToString() => $"{Raw[..4]}***"; } void Use(Jwt jwt) => logger.LogDebug("{Used}", jwt);',
    0,
  ],
  [
    'record Jwt(string Raw) { public override string ToString() => Raw; } void Use(Jwt jwt) => logger.LogDebug("{Used}", jwt);',
    1,
  ],
  ...[
    ['int Id, string[] Errors', 0],
    ['string Email', 1],
    ['object Extra', 1],
    ['Owner[] Owners', 1],
  ].map(([members, count]) => [
    `record Owner(string FirstName); record ShipResponse(${members}); void Use(ShipResponse response) => logger.LogDebug("{@Response}", response);`,
    count,
  ]),
])('%s has %d findings', async (member, count) => {
  const source = `using Microsoft.Extensions.Logging;\n${TYPES}\npartial class A(ILogger logger) { ${member} }`;

  expect((await scanFiles({ 'A.cs': source }, { enable: ['sensitive-data'] })).entries).toHaveLength(count);
});

test('counts the responses that it takes to be logged on purpose', async () => {
  const calls = 'logger.LogError("Got {Text}", responseBody); logger.LogInformation("Runs {Version}", responseBody);';
  const source = `using Microsoft.Extensions.Logging;\nclass A(ILogger logger) { void Run(string responseBody) { ${calls} } }`;
  const { notices } = await scanFiles({ 'A.cs': source }, { enable: ['sensitive-data'] });

  expect(notices.map(({ text }) => text)).toEqual([
    'sensitive-data did not report 1 call with a response body that explains a failure or is logged at Trace.',
    'sensitive-data did not report 1 call with a response body whose name or class shows what it holds.',
  ]);
});
