using System;
using Microsoft.Extensions.Logging;

namespace Examples;

public record Shipment(int Id, string Carrier);

public class TrackingService(ILogger<TrackingService> logger)
{
    private readonly ILogger<TrackingService> _logger = logger;

    public void Track(string traceId, string userId, double elapsed, bool isWarm)
    {
        _logger.LogWarning("Trace {TraceId} for user {UserId}", traceId, userId);
        _logger.LogDebug("Took {Elapsed,6:F1} ms", elapsed);
        _logger.LogDebug("Cache is {IsWarm}", isWarm ? "warm" : "cold");
    }

    public void Fail(Shipment shipment, Exception ex)
    {
        _logger.LogError(ex, "Shipment {ShipmentId} with {Carrier} failed", shipment.Id, shipment.Carrier);
    }
}
