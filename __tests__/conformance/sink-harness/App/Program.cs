// Logs one event as an application would, with the settings files of the current folder and the given environment.
using System.IO;
using Microsoft.Extensions.Configuration;
using Serilog;

var configuration = new ConfigurationBuilder()
    .SetBasePath(Directory.GetCurrentDirectory())
    .AddJsonFile("appsettings.json")
    .AddJsonFile($"appsettings.{args[0]}.json", optional: true)
    .AddJsonFile("appsettings.logging.json", optional: true)
    .AddJsonFile($"appsettings.logging.{args[0]}.json", optional: true)
    .Build();
using var logger = new LoggerConfiguration().ReadFrom.Configuration(configuration).CreateLogger();
logger.Warning("Order {OrderId} is late", 17);
