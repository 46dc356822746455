using System;
using Microsoft.Extensions.Logging;

namespace Examples;

public record Shipment(int Id, string Carrier);

public class TrackingService(ILogger<TrackingService> logger)
{
    private readonly ILogger<TrackingService> _logger = logger;

    public void Track(string traceId, string userId, double elapsed, bool isWarm)
    {
        _logger.LogWarning($"Trace {traceId} for user {userId}");
        _logger.LogDebug($"Took {elapsed,6:F1} ms");
        _logger.LogDebug($"Cache is {(isWarm ? "warm" : "cold")}");
    }

    public void Fail(Shipment shipment, Exception ex)
    {
        _logger.LogError(ex, $"Shipment {shipment.Id} with {shipment.Carrier} failed");
    }
}
