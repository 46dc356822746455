using System;
using System.Globalization;
using System.Linq;
using System.Reflection;
using Microsoft.Extensions.Logging;

namespace Harness;

/// <summary>A fixed value for any type that a case asks for. A string is the name of its parameter.</summary>
internal static class Samples
{
    public static CultureInfo CommaCulture { get; } = WithComma((CultureInfo)CultureInfo.InvariantCulture.Clone());

    public static bool TakesLogger(ConstructorInfo constructor) =>
        constructor.GetParameters().Any(parameter => parameter.ParameterType.Name.StartsWith("ILogger"));

    public static object?[] ArgumentsFor(MethodBase method) =>
        method.GetParameters().Select(parameter => For(parameter.ParameterType, parameter.Name!)).ToArray();

    public static object For(Type type, string name)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type == typeof(string)) return name;
        if (type == typeof(bool)) return true;
        if (type == typeof(int)) return name == "count" ? 5 : 17;
        if (type == typeof(double) || type == typeof(decimal)) return Convert.ChangeType(1234.5, type);
        if (type == typeof(Guid)) return new Guid("11111111-2222-3333-4444-555555555555");
        if (type == typeof(Exception)) return new FixedException();
        if (type == typeof(Serilog.ILogger)) return Serilog.Log.Logger;
        if (type == typeof(ILogger)) return Recorder.Factory.CreateLogger("Case");
        if (type.Name == typeof(ILogger<>).Name)
        {
            return Activator.CreateInstance(typeof(Logger<>).MakeGenericType(type.GenericTypeArguments), Recorder.Factory)!;
        }
        return Build(type);
    }

    private static object Build(Type type)
    {
        var constructor = type.GetConstructors()[0];
        var instance = constructor.Invoke(ArgumentsFor(constructor));
        if (instance is Cases.Fixture fixture)
        {
            fixture._logger = Recorder.Factory.CreateLogger("Case");
            fixture._serilog = Serilog.Log.Logger;
            fixture._nlogInterface = fixture._nlog = NLog.LogManager.GetLogger("Case");
        }
        foreach (var property in type.GetProperties().Where(property => property.CanWrite))
        {
            property.SetValue(instance, For(property.PropertyType, property.Name));
        }
        return instance;
    }

    private static CultureInfo WithComma(CultureInfo culture)
    {
        culture.NumberFormat.NumberDecimalSeparator = ",";
        culture.DateTimeFormat.ShortDatePattern = "dd.MM.yyyy";
        return culture;
    }

    /// <summary>Its text has no stack trace, which would differ between the two builds.</summary>
    private sealed class FixedException() : Exception("boom")
    {
        public override string ToString() => "Exception: boom";
    }
}
