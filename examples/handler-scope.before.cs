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

        _logger.LogInformation("Closing the account");
        await Task.Yield();
        _logger.LogInformation("Closed the account");
    }
}
