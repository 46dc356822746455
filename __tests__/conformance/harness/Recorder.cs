using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using Microsoft.Extensions.Logging;
using Serilog;
using Serilog.Events;
using Serilog.Formatting.Display;

namespace Harness;

internal sealed record Event(
    string Provider, string Level, string? EventId, string? Exception, string? Template, string Text,
    Dictionary<string, string?> Properties);

/// <summary>Sets up the real libraries, each with a sink that keeps its events.</summary>
internal static class Recorder
{
    public static readonly string[] MicrosoftProviders = { "microsoft", "serilog behind microsoft" };

    public static bool UsesDefaults { get; set; }
    public static List<Event> Events { get; } = new();
    public static ILoggerFactory Factory { get; private set; } = null!;

    private static readonly Dictionary<string, ILoggerFactory> Factories = new();

    public static void Start()
    {
        Log.Logger = SerilogLogger("serilog");
        Factories["microsoft"] = LoggerFactory.Create(builder =>
            builder.SetMinimumLevel(LogLevel.Trace).AddProvider(new MicrosoftSink()));
        Factories["serilog behind microsoft"] = LoggerFactory.Create(builder =>
            builder.AddSerilog(SerilogLogger("serilog behind microsoft")));

        var configuration = new NLog.Config.LoggingConfiguration();
        configuration.AddRuleForAllLevels(new NLogSink { Name = "sink" });
        NLog.LogManager.Configuration = configuration;
#if NLOG5
        if (!UsesDefaults) UnquotedStrings.Install();
#endif
    }

    public static void Reset(string provider)
    {
        Events.Clear();
        Factory = Factories[provider];
    }

    private static Serilog.ILogger SerilogLogger(string provider) =>
        new LoggerConfiguration().MinimumLevel.Verbose().Enrich.FromLogContext().WriteTo.Sink(new SerilogSink(provider)).CreateLogger();

    private static string? TextOf(object? value) =>
        value is Array items ? string.Join(", ", items.Cast<object>()) : Convert.ToString(value, CultureInfo.InvariantCulture);

    private sealed class MicrosoftSink : ILoggerProvider, Microsoft.Extensions.Logging.ILogger, ISupportExternalScope
    {
        private IExternalScopeProvider _scopes = null!;

        public void Log<TState>(LogLevel level, EventId id, TState state, Exception? exception, Func<TState, Exception?, string> format)
        {
            var properties = new Dictionary<string, string?>();
            void Add(object? source)
            {
                foreach (var (key, value) in source as IEnumerable<KeyValuePair<string, object?>> ?? []) properties[key] = TextOf(value);
            }
            _scopes.ForEachScope((scope, _) => Add(scope), 0);
            Add(state);
            properties.Remove("{OriginalFormat}", out var template);
            Events.Add(new("microsoft", level.ToString(), $"{id.Id} {id.Name}", exception?.Message, template, format(state, exception), properties));
        }

        public Microsoft.Extensions.Logging.ILogger CreateLogger(string category) => this;
        public void SetScopeProvider(IExternalScopeProvider scopes) => _scopes = scopes;
        public IDisposable BeginScope<TState>(TState state) where TState : notnull => _scopes.Push(state);
        public bool IsEnabled(LogLevel level) => true;
        public void Dispose() { }
    }

    private sealed class SerilogSink(string provider) : Serilog.Core.ILogEventSink
    {
        public void Emit(LogEvent logged)
        {
            var text = new StringWriter();
            new MessageTemplateTextFormatter(UsesDefaults ? "{Message}" : "{Message:l}").Format(logged, text);
            var properties = logged.Properties.ToDictionary(
                pair => pair.Key,
                pair => pair.Value is ScalarValue scalar ? TextOf(scalar.Value) : pair.Value.ToString());
            properties.Remove("EventId", out var id);
            properties.Remove("SourceContext");
            Events.Add(new(provider, logged.Level.ToString(), id, logged.Exception?.Message, logged.MessageTemplate.Text, text.ToString(), properties));
        }
    }

    private sealed class NLogSink : NLog.Targets.Target
    {
        protected override void Write(NLog.LogEventInfo logged)
        {
            var properties = logged.Properties.ToDictionary(pair => (string)pair.Key, pair => TextOf(pair.Value));
            Events.Add(new("nlog", logged.Level.Name, null, logged.Exception?.Message, logged.Message, logged.FormattedMessage, properties));
        }
    }

#if NLOG5
    /// <summary>NLog 5 has no switch for its quotes, so each string gets the format that drops them.</summary>
    private sealed class UnquotedStrings(NLog.IValueFormatter inner) : NLog.IValueFormatter
    {
        public static void Install()
        {
            var services = NLog.LogManager.LogFactory.ServiceRepository;
            var own = (NLog.IValueFormatter)services.GetService(typeof(NLog.IValueFormatter));
            services.RegisterService(typeof(NLog.IValueFormatter), new UnquotedStrings(own));
        }

        public bool FormatValue(object value, string format, NLog.MessageTemplates.CaptureType capture, IFormatProvider provider, System.Text.StringBuilder text) =>
            inner.FormatValue(value, value is string or char ? "l" : format, capture, provider, text);
    }
#endif
}
