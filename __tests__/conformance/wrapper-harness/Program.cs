using System;
using System.Collections.Generic;
using System.Linq;
using Serilog;
using Serilog.Core;
using Serilog.Events;

// Runs each Caller, and prints every event that reaches one of the three libraries.
var serilog = new LoggerConfiguration().MinimumLevel.Verbose().WriteTo.Sink(new Printer()).CreateLogger();
var microsoft = new Serilog.Extensions.Logging.SerilogLoggerFactory(serilog).CreateLogger("Cases");
var configuration = new NLog.Config.LoggingConfiguration();
configuration.AddRuleForAllLevels(new NLog.Targets.MethodCallTarget("Printer", (each, _) =>
    Printer.Print(each.FormattedMessage, each.Properties.TryGetValue("Id", out var id) ? id : null)));
NLog.LogManager.Configuration = configuration;

foreach (var caller in typeof(Printer).Assembly.GetTypes().Where(type => type.Name == "Caller"))
{
    Printer.Case = caller.Namespace;
    caller.GetMethod("Run")!.Invoke(null, [microsoft, serilog, NLog.LogManager.GetLogger("Cases"), 7, "Ada", new Exception()]);
}

class Printer : ILogEventSink
{
    public static string? Case { get; set; }

    public static void Print(string text, object? id) => Console.WriteLine($"{Case}: {text}, Id={id}");

    public void Emit(LogEvent each) => Print(each.RenderMessage(), each.Properties.GetValueOrDefault("Id"));
}
