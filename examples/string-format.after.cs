using System;
using Microsoft.Extensions.Logging;

namespace Examples;

public class OrderService(ILogger<OrderService> logger)
{
    private readonly ILogger<OrderService> _logger = logger;

    public void Place(int orderId, string userName, decimal total)
    {
        _logger.LogInformation("Order {OrderId} for {UserName}", orderId, userName);
        _logger.LogDebug("Charged {Total:N2} for order {OrderId}", total, orderId);
    }
}
