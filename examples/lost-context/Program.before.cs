using Serilog;
using Serilog.Context;
using Serilog.Formatting.Compact;

Log.Logger = new LoggerConfiguration()
    .WriteTo.Console(new CompactJsonFormatter())
    .CreateLogger();

using (LogContext.PushProperty("OrderId", 17))
{
    Log.Information("Shipped");
}
