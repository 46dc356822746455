using Microsoft.Extensions.Logging;

namespace Examples;

public class BillingService(ILogger<BillingService> logger)
{
    private readonly ILogger<BillingService> _logger = logger;
    private int _runs;

    public void Report()
    {
        var computeTotal = ComputeTotal();
        _logger.LogInformation("Result: {ComputeTotal}", computeTotal);
    }

    public void ReportIf(bool isDue)
    {
        if (isDue) _logger.LogInformation("Due: {ComputeTotal}", ComputeTotal());
    }

    private int ComputeTotal() => 100 * ++_runs;
}
