using System;
using Microsoft.Extensions.Logging;

namespace Examples;

public class OrderService(ILogger<OrderService> logger)
{
    private readonly ILogger<OrderService> _logger = logger;

    public void Place(int orderId, string userName, decimal total)
    {
        _logger.LogInformation(String.Format("Order {0} for {1}", orderId, userName));
        _logger.LogDebug(string.Format("Charged {1:N2} for order {0}", orderId, total));
    }
}
