import { high, low, medium } from '../fixtures/statements.js';
import { testStatements } from '../support/statement-cases.js';

// Each of these turns on one condition in the code that decides whether a fix is safe.

describe('message-template', () => {
  testStatements('message-template', [
    low(
      '_logger.LogDebug(string.Format("{1} {0}", order.Id, user.Id));',
      '_logger.LogDebug("{UserId} {OrderId}", user.Id, order.Id);',
    ),
    medium(
      '_logger.LogDebug(string.Format("{0} {0,5:x}", Next()));',
      'var next = Next();\n_logger.LogDebug("{Next} {NextHex,5:x}", next, next);',
      { reason: /on its own line/ },
    ),
    high('_logger.LogDebug(string.Format("{0} {0:d}", DateTime.FromOADate(Next())));', /shown twice/),
    medium(
      '_logger.LogDebug($"Signed in with {user.Password.Substring(0, 3) + userName}");',
      '_logger.LogDebug("Signed in with {Password}", user.Password.Substring(0, 3) + userName);',
      { reason: /secret/ },
    ),
    high('_logger.LogDebug("{1} {0} " + userId, orderId, count);', /one to one/),
    high('_serilog.Debug("{1} {Name} " + userId, orderId, count);', /one to one/),
    high('_logger.LogDebug("{Id} {Id} " + userId, orderId, count);', /one to one/),
    high('_logger.LogDebug($"Order {orderId}", count);', /one to one/),
    high('_logger.LogDebug($"Order {Next()}", Next());', /one to one/),
    high('_logger.LogDebug("Tags {Tags} " + count, tags);', /one to one/),
    high('_logger.LogDebug(string.Format("Started"), count);', /another way in a literal/),
    high('_logger.LogError(message: $"Order {orderId}", eventId: Next());', /what runs first/),
    high('_logger.LogError(message: $"Order {Next()}", eventId: _counter);', /what runs first/),
    medium(
      '_logger.LogDebug($"Swapped {(_logger = PickLogger()).GetType().Name}");',
      '_logger.LogDebug("Swapped {LoggerType}", (_logger = PickLogger()).GetType().Name);',
      { reason: /stays an argument/ },
    ),
    medium('_logger.LogError(_counter, $"Next {Next()}");', '_logger.LogError(_counter, "Next {Next}", Next());', {
      reason: /stays an argument/,
    }),
    medium(
      '_logger.LogDebug($"Read {_counter + 1} then {Next()}");',
      '_logger.LogDebug("Read {Counter} then {Next}", _counter + 1, Next());',
      { reason: /stays an argument/ },
    ),
    medium(
      '_logger.LogDebug($"Read {count + 1} then {Next()}");',
      'var next = Next();\n_logger.LogDebug("Read {Count} then {Next}", count + 1, next);',
      { reason: /on its own line/ },
    ),
    medium(
      '_logger.LogDebug($"Read {widgets.Contains(userId)} then {widgets.ToFirst()}");',
      '_logger.LogDebug("Read {Contains} then {Widgets}", widgets.Contains(userId), widgets.ToFirst());',
      { reason: /stays an argument/ },
    ),
    medium(
      '_logger.LogDebug($"Read {m_userName.Length} and {ex.Message} then {Next()}");',
      'var next = Next();\n_logger.LogDebug("Read {UserNameLength} and {ExceptionMessage} then {Next}", m_userName.Length, ex.Message, next);',
      { reason: /on its own line/ },
    ),
    medium(
      '_logger.LogDebug($"Sum {orders.Sum(each => _counter += each.Id)}");',
      'var ordersSum = orders.Sum(each => _counter += each.Id);\n_logger.LogDebug("Sum {OrdersSum}", ordersSum);',
      { reason: /on its own line/ },
    ),
    medium(
      '_logger.LogDebug($"Made {new User().Name}");',
      'var userNameText = new User().Name;\n_logger.LogDebug("Made {UserName}", userNameText);',
      { reason: /on its own line/ },
    ),
    low(
      '_logger.LogDebug($"Price {(isWarm ? price : default):long}");',
      '_logger.LogDebug("Price {Price}", $"{(isWarm ? price : default):long}");',
      { reason: /would ignore its format/ },
    ),
    low(
      '_logger.LogDebug(string.Format("Price {0:long}", isWarm\n    ? price\n    : default));',
      '_logger.LogDebug(\n    "Price {Price}",\n    string.Format("{0:long}", isWarm\n    ? price\n    : default));',
      { reason: /would ignore its format/ },
    ),
    low('_logger.LogError($"Failed: {ex}");', '_logger.LogError("Failed: {Exception}", ex);', {
      reason: /stays a value/,
    }),
    low('_serilog.Debug($"{{{elapsed:F1}}}");', '_serilog.Debug("{{{Elapsed}}}", $"{elapsed:F1}");', {
      reason: /reads that format/,
    }),
    low('_serilog.Debug($"{{a {userId} b}} {{{{c}}}}");', '_serilog.Debug("{{a {UserId} b}} {{c}}", userId);'),
    low('_serilog.Debug($"{userId}{userName}");', '_serilog.Debug("{UserId:l}{UserName:l}", userId, userName);', {
      reason: /adding quotes/,
    }),
  ]);
});

describe('exception-argument', () => {
  testStatements('exception-argument', [
    high('_logger.LogError("Failed {@Error}", ex);', /exception/),
    medium(
      '_logger.LogError("Got {Error} at start", ex);',
      '_logger.LogError(ex, "Got {Error} at start", ex.Message);',
    ),
    medium('_logger.LogError($"Got {ex} at start");', '_logger.LogError(ex, "Got {Exception} at start", ex.Message);', {
      rules: ['message-template', 'exception-argument'],
    }),
    medium(
      '_serilog.Error("Failed {1}: {0}", orderId, ex);',
      '_serilog.Error(ex, "Failed {1}: {0}", orderId, ex.Message);',
    ),
    medium(
      '_logger.LogError("Failed for {OrderId}:" + " {Error}", orderId, ex);',
      '_logger.LogError(ex, "Failed for {OrderId}:" + " {Error}", orderId, ex.Message);',
    ),
    medium(
      '_logger.LogError("""\n  Failed: {Error}\n  """, ex);',
      '_logger.LogError(ex, """\n  Failed: {Error}\n  """, ex.Message);',
    ),
    medium(
      '_logger.LogError($"""\n  Failed: {ex}\n  """);',
      '_logger.LogError(\n    ex,\n    """\n  Failed: {Exception}\n  """,\n    ex.Message);',
      { rules: ['message-template', 'exception-argument'] },
    ),
    medium(
      '_logger.LogError("Failed" /* why */\n  + ": " + ex);',
      '_logger.LogError(\n    ex,\n    "Failed" /* why */\n    + ": {Exception}",\n    ex.Message);',
      { rules: ['message-template', 'exception-argument'] },
    ),
    medium('_logger.LogError("Failed:" + Environment.NewLine + ex);', '_logger.LogError(ex, "Failed");', {
      rules: ['message-template', 'exception-argument'],
    }),
    high('_logger.LogError("Failed", /* the cause */ ex);', /lose a comment/),
    high('_logger.LogError(eventId: 4, "Failed", ex);', /no overload is sure/),
    high('_logger.LogError(4, null, "Failed", ex);', /no overload is sure/),
    medium(
      '_logger.LogError(\n    "Failed {OrderId}",\n    orderId,\n    ex);',
      '_logger.LogError(\n    ex,\n    "Failed {OrderId}",\n    orderId);',
      { line: 1 },
    ),
    medium('_logger.LogError("Tags {Tags}", tags, ex);', '_logger.LogError(ex, "Tags {Tags}", (object)tags);'),
    medium(
      '_nlog.Error(CultureInfo.InvariantCulture, "Failed {OrderId}", orderId, ex);',
      '_nlog.Error(ex, CultureInfo.InvariantCulture, "Failed {OrderId}", orderId);',
    ),
  ]);
});

describe('property-names', () => {
  testStatements('property-names', [
    high('_logger.LogDebug("At {order" + "Id}", orderId);', /split over literals/),
    high('_logger.LogDebug("At {order\\u0049d}", orderId);', /split over literals/),
  ]);
});

describe('constant-template', () => {
  testStatements('constant-template', [
    high('var text = $"Next {Next()}";\n_logger.LogError(_counter, text);', /one may change the other/, { line: 2 }),
    high(
      'var text = $"Swapped {(_logger = PickLogger()).GetType().Name}";\n_logger.LogError(text);',
      /one may change the other/,
      { line: 2 },
    ),
    high('var text = $"Order {orderId} {Next()}";\n_optional?.LogError(text);', /whenever the call is skipped/, {
      line: 2,
    }),
    high('var text = $"Order {orderId}";\n#if DEBUG\n_logger.LogError(text);\n#endif', /a directive/, { line: 3 }),
    medium(
      'var text = $"Next {Next()}";\n_logger.Log(LogLevel.Error, text);',
      'var next = Next();\n_logger.Log(LogLevel.Error, "Next {Next}", next);',
      { reason: /on its own line/ },
    ),
  ]);
});
