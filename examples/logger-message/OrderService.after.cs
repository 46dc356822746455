using System;
using Microsoft.Extensions.Logging;

namespace Examples.Generated;

public sealed record Order(int Id, string? Coupon);

public sealed partial class OrderService(ILogger<OrderService> logger)
{
    public void Place(Order order)
    {
        LogPlacingOrder(logger, order.Id, order.Coupon);
        try
        {
            ArgumentOutOfRangeException.ThrowIfNegative(order.Id);
        }
        catch (ArgumentException ex)
        {
            LogOrderFailed(logger, ex, order.Id);
        }
    }

    [LoggerMessage(EventId = 0, Level = LogLevel.Information, Message = "Placing order {OrderId} with coupon {Coupon}")]
    private static partial void LogPlacingOrder(ILogger logger, int orderId, string? coupon);

    [LoggerMessage(EventId = 0, Level = LogLevel.Error, Message = "Order {OrderId} failed")]
    private static partial void LogOrderFailed(ILogger logger, Exception exception, int orderId);
}
