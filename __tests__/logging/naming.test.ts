import { scanFiles } from '../support/engine.js';

/** The template that a message becomes. The types that the class does not declare stand for those of packages. */
async function templateOf(message, statements = '') {
  const code = `using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using Microsoft.Extensions.Logging;
record Pallet(int Id, string Name);
static class Tidy
{
    public static string Hex(long value) => value.ToString("X");
    public static string ZoneName(int zone) => "Z" + zone;
    public static string AppVersion() => "1";
}
class Van(ILogger logger) 
{
    void Deliver(string archivePath, long fileSize, int count, int id, DateTime start, TimeSpan timeoutMs, Unseen order,
        KeyValuePair<string, int> kv, Pallet p, FileInfo fi, Exception ex, string s, int v, object value, int[] slots)
    {
        ${statements}
        logger.LogDebug($"${message}");
    }
}`;
  const { after } = await scanFiles({ 'A.cs': code }, { sideEffects: 'inline' });
  return [...after['A.cs'].matchAll(/LogDebug\(\s*"([^"]*)"/g)].at(-1)[1];
}

function testNames(cases) {
  test.each(cases)('%s', async (message, template, ...statements) => {
    expect(await templateOf(message, ...statements)).toBe(template);
  });
}

describe('a helper that only dresses a value gives way to it', () => {
  testNames([
    ['Read {RedactPath(archivePath)}', 'Read {ArchivePath}'],
    ['Has {fileSize.Pretty()}', 'Has {FileSize}'],
    ['Has {Tidy.Hex(fileSize)}', 'Has {FileSize}'],
    ['Has {_serializer.Serialize(order)}', 'Has {Order}'],
    ['Got {order.Content.ReadAsStringAsync().Result}', 'Got {Content}'],
    ['Took {TimeSpan.FromTicks(order.Delay)}', 'Took {Delay}'],
    ['In {Tidy.ZoneName(count)}', 'In {ZoneName}'],
    ['Runs {Tidy.AppVersion()}', 'Runs {AppVersion}'],
    ['Sent {BuildReport(order)}', 'Sent {Report}'],
    ['From {GetShortSha(order.Base)} - {GetShortSha(order.Head)}', 'From {BaseShortSha} - {HeadShortSha}'],
  ]);
});

describe('owners', () => {
  testNames([
    ['Sent {order.CustomerInfo.Name}', 'Sent {CustomerName}'],
    ['Sent {order.Plugin.Manifest.Name}', 'Sent {PluginName}'],
    ['Sent {order.ConflictingForwardSubscription.Id}', 'Sent {SubscriptionId}'],
    ['Sent {order.ParentComboBox.Name}', 'Sent {ComboBoxName}'],
    ['Sent {order.OldFilesToDelete.Count}', 'Sent {FileCount}'],
    ['Sent {order.FilesToAdd.Count}, {order.FilesToDelete.Count}', 'Sent {FilesToAddCount}, {FilesToDeleteCount}'],
    ['Sent {slots.Length}', 'Sent {SlotsCount}'],
    ['Sent {fi.FullName}', 'Sent {FilePath}'],
    ['Sent {order.Settings.Current}', 'Sent {Settings}'],
    ['Got {ex.GetType().Name}: {ex.InnerException.Message}', 'Got {ExceptionType}: {InnerExceptionMessage}'],

    ['Left at {DateTime.UtcNow}', 'Left at {Timestamp}'],
    ['Sent {p.Id}', 'Sent {PalletId}'],
    ['Took {t}', 'Took {Delay}', 'var t = order.Delay;'],
    ['Got {versionString}', 'Got {Version}', 'var versionString = s;'],
  ]);
});

describe('a label beats a cryptic expression, and a stray word does not', () => {
  testNames([
    ['Reading taken: humidity={kv.Value}', 'Reading taken: humidity={Humidity}'],
    ['Done, exit code: {v}', 'Done, exit code: {ExitCode}'],
    ['Running SSH command: {ssh}', 'Running SSH command: {SshCommand}', 'var ssh = s;'],
    ['No pallet with ID {id}', 'No pallet with ID {PalletId}'],
    ['Lost pallet {order.Request.Id}', 'Lost pallet {PalletId}'],
    ['Moved {xsB.Count} new pallets', 'Moved {PalletCount} new pallets', 'var xsB = slots.ToList();'],
    ['Ok: {value}', 'Ok: {Value}'],
    ['Leave {s}', 'Leave {Text}'],
    ['Deliver: {s}', 'Deliver: {Text}'],
    ['Failed to load the pallet: {s}', 'Failed to load the pallet: {Text}'],
    ['Error message: {ex.Message}', 'Error message: {ExceptionMessage}'],
    ['Size: {fileSize}', 'Size: {FileSize}'],
    ['{s}', '{Message}'],
  ]);
});

describe('computed values', () => {
  testNames([
    ['Closes soon, {start - DateTime.Now} left', 'Closes soon, {TimeRemaining} left'],
    ['Opened {DateTime.Now.Subtract(start).TotalSeconds}s ago', 'Opened {ElapsedSeconds}s ago'],
    ['Waits {timeoutMs.TotalSeconds}', 'Waits {TimeoutSeconds}'],
    ['Has {Math.Round(order.SizeKb / 1024.0)} MB', 'Has {SizeMegabytes} MB'],
    ['Within {count * v} seconds', 'Within {DurationSeconds} seconds'],
    ['Tries {order.MaxRetries - v} more times', 'Tries {RemainingRetries} more times'],
    ['Got {order != null}', 'Got {HasOrder}'],
    ['Got {!string.IsNullOrEmpty(archivePath)}', 'Got {HasArchivePath}'],
    ['Got {!order.IsPaid}', 'Got {IsNotPaid}'],
    ['Got {order is Pallet}', 'Got {IsPallet}'],
    ['Got {order.State == States.Open}', 'Got {IsOpen}'],
    ['Got {count} {(count == 1 ? "entry" : "entries")}', 'Got {Count} {Unit}'],
    ['Got {count} (0x{count:X})', 'Got {Count} (0x{CountHex:X})'],
  ]);
});

test('a vaguer name is not borrowed from the file', async () => {
  expect(await templateOf('Sent {order.ChainId}', 'logger.LogDebug("Got {Id}", order.ChainId);')).toBe(
    'Sent {ChainId}',
  );
});
