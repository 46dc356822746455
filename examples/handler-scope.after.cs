using System;
using System.Collections.Generic;
using System.Threading.Tasks;
using Microsoft.Extensions.Logging;

namespace Examples;

public interface ICommandHandler<in TCommand>
{
    Task HandleAsync(TCommand command);
}

public record CloseAccount(Guid Id, string UserId, string Reason);

public class CloseAccountHandler(ILogger<CloseAccountHandler> logger) : ICommandHandler<CloseAccount>
{
    private readonly ILogger<CloseAccountHandler> _logger = logger;

    public async Task HandleAsync(CloseAccount command)
    {
        ArgumentNullException.ThrowIfNull(command);

        var __scopeItems = new Dictionary<string, object>
        {
            ["UserId"] = command.UserId,
            ["Id"] = command.Id
        };
        using var _scope = _logger.BeginScope(__scopeItems);

        _logger.LogInformation("Closing the account");
        await Task.Yield();
        _logger.LogInformation("Closed the account");
    }
}
