using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text.Json;
using System.Threading.Tasks;

namespace Harness;

/// <summary>Calls every public method of every case, and writes what each logged and evaluated as JSON.</summary>
internal static class Program
{
    private static async Task Main(string[] args)
    {
        // Left to their defaults, the libraries quote strings and pick their own culture.
        Recorder.UsesDefaults = args.Contains("--defaults");
        CultureInfo.CurrentCulture = Recorder.UsesDefaults ? Samples.CommaCulture : CultureInfo.InvariantCulture;
        Recorder.Start();

        var runs = new List<object>();
        foreach (var type in typeof(Program).Assembly.GetExportedTypes().Where(IsCase))
        {
            foreach (var method in type.GetMethods(BindingFlags.Public | BindingFlags.Instance).Where(IsCase))
            {
                foreach (var provider in Recorder.MicrosoftProviders) runs.Add(await Run(type, method, provider));
            }
        }
        File.WriteAllText(args[0], JsonSerializer.Serialize(runs, JsonSerializerOptions.Web));
    }

    private static bool IsCase(Type type) =>
        type is { IsClass: true, IsAbstract: false } &&
        (type.IsSubclassOf(typeof(Cases.Fixture)) || type.GetConstructors().Any(Samples.TakesLogger));

    private static bool IsCase(MethodInfo method) => method.DeclaringType != typeof(object) && !method.IsSpecialName;

    private static async Task<object> Run(Type type, MethodInfo method, string provider)
    {
        Recorder.Reset(provider);
        Cases.Fixture.Trace.Clear();
        string? thrown = null;
        try
        {
            var result = method.Invoke(Samples.For(type, ""), Samples.ArgumentsFor(method));
            if (result is Task task) await task;
        }
        catch (Exception exception)
        {
            thrown = exception.GetBaseException().GetType().Name;
        }
        var events = Recorder.Events.ToArray();
        return new { id = $"{type.FullName}.{method.Name}", provider, events, trace = Cases.Fixture.Trace.ToArray(), thrown };
    }
}
