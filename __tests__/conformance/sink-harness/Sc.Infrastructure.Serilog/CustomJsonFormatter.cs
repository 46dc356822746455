using System.IO;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Formatting.Json;

namespace Sc.Infrastructure.Serilog;

/// <summary>Stands in for the formatter of that name, to show that Serilog loads it by the string that the rule writes.</summary>
public class CustomJsonFormatter : ITextFormatter
{
    public void Format(LogEvent logEvent, TextWriter output) => new JsonFormatter().Format(logEvent, output);
}
