using System;
using Microsoft.Extensions.Logging;

namespace Examples.Generated;

public sealed record Order(int Id, string? Coupon);

public sealed class OrderService(ILogger<OrderService> logger)
{
    public void Place(Order order)
    {
        logger.LogInformation("Placing order {OrderId} with coupon {Coupon}", order.Id, order.Coupon);
        try
        {
            ArgumentOutOfRangeException.ThrowIfNegative(order.Id);
        }
        catch (ArgumentException ex)
        {
            logger.LogError(ex, "Order {OrderId} failed", order.Id);
        }
    }
}
