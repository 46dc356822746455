using System;
using Microsoft.Extensions.Logging;

namespace Examples;

public class SignInService(ILogger<SignInService> logger)
{
    private readonly ILogger<SignInService> _logger = logger;

    public void SignIn(string userId)
    {
        _logger.LogInformation("User {UserId} logged in", userId);
    }

    public void Reject(string userId, int attempts, Exception ex)
    {
        _logger.LogWarning(
            ex,
            "User {UserId} was rejected" + // not yet locked out
            " after {Attempts} attempts",
            userId,
            attempts);
    }
}
