/** Rewrites that a naive tool would make, each with what the run must say about it. */

export const BAD_AT_RUN_TIME = [
  [
    '_logger.LogDebug($"{userId} {count}");',
    '_logger.LogDebug("{UserId} {Count}", count, userId);',
    /text in microsoft/,
  ],
  ['_serilog.Debug($"{order.Id} {other.Id}");', '_serilog.Debug("{Id} {Id}", order.Id, other.Id);', /text in serilog/],
  ['_nlog.Debug($"Open {{ {count}");', '_nlog.Debug("Open { {Count}", count);', /text in nlog/],
  [
    '_logger.LogDebug($"{First} {Next()}");',
    'var next = Next(); _logger.LogDebug("{First} {Next}", First, next);',
    /evaluation order/,
  ],
  [
    '_optional?.LogDebug($"{Next()}"); Log.Debug("End");',
    'var next = Next(); _optional?.LogDebug("{Next}", next); Log.Debug("End");',
    /evaluation order/,
  ],
  ['_logger.LogError(ex, $"At {count}");', '_logger.LogError("At {Count}", count);', /exception in microsoft/],
  [
    '_logger.LogError(9, $"At {count}");',
    '_logger.LogWarning("At {Count}", count);',
    /level in microsoft.*eventId in microsoft/,
  ],
  ['_nlogInterface.Error($"Failed {ex}");', '_nlogInterface.Error("Failed {Exception}", ex);', /exception in nlog/],
  [
    '_logger.LogDebug($"{price:long}");',
    '_logger.LogDebug("{Price:long}", price);',
    /text in serilog behind microsoft/,
  ],
  ['_logger.LogDebug($"{count}");', '_logger.LogDebug("{Count:l}", count);', /throws FormatException/],
  ['_serilog.Debug($"{count, 5}");', '_serilog.Debug("{Count, 5}", count);', /no property Count/],
];

export const BAD_AT_BUILD_TIME = [
  ['_logger.LogDebug("{Bag}", bag);', 'CS1973'],
  ['_logger.LogDebug("{Head}", userName.AsSpan(1));', 'CS1503'],
];

/** The compiler stops at errors, so warnings need a build of their own. */
export const BAD_BY_WARNING = [
  ['_logger.LogDebug("{Tags}", (object)maybeTags);', 'CS8600'],
  ['_logger.LogDebug($"At {count}");', 'CA2254'],
  ['_logger.LogDebug("At {Count}", count, ex);', 'CA2017'],
  ['_logger.LogDebug("Open { {Count}}}", count);', 'CA2023'],
  ['_logger.LogDebug("At " +\n    "{Count}",\n    count);', 'SA1116'],
  ['_logger.LogDebug(\n    "{Count} {Id}", count,\n    orderId);', 'SA1117'],
];
