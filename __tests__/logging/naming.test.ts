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
enum CargoType { Dry }
record PublicEvent(int Id);
record GitSubmodule(string Name);
class BaseVehicle
{
    public string Name => "";
    protected void Park(int depotId) { }
    protected void DeleteRoute(int id) { }
}
class Van(ILogger logger) : BaseVehicle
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
    ['Took {order.Elapsed.Pretty()} ms', 'Took {Elapsed} ms'],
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

    ['Left at {DateTime.UtcNow}', 'Left at {CurrentTime}'],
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

describe('a name that says little alone gets its owner from the code around it', () => {
  testNames([
    ['Saw {Name}', 'Saw {VehicleName}'],
    ['Saw {type}', 'Saw {CargoType}', 'var type = CargoType.Dry;'],
    ['Saw {key}', 'Saw {CacheKey}', 'var key = order.CacheKey;'],
    ['Saw {id}', 'Saw {DepotId}', 'Park(id);'],
    ['Saw {id}', 'Saw {RouteId}', 'DeleteRoute(id);'],
    ['Saw {id}', 'Saw {PalletId}', 'if (p.Id == id) return;'],
    ['Saw {id}', 'Saw {DeviceId}', 'logger.LogDebug($"Lost device {id}");'],
    ['Saw {id}', 'Saw {Id}'],
    ['Saw {skipped}', 'Saw {SkippedCount}', 'var skipped = v;'],
    ['[{id}] Left device {id}', '[{DeviceId}] Left device {Id}'],
    ['Got {result}', 'Got {StatusCode}', 'var result = order.StatusCode;'],
    ['Got {result}', 'Got {Result}', 'var result = order.Send();'],
    ['Parsing {trimmed}', 'Parsing {ArchivePath}', 'var trimmed = archivePath.Trim();'],
    ['Saw {sub.Name}', 'Saw {SubmoduleName}', 'var sub = new GitSubmodule(s);'],
    ['Saw {@event.Id}', 'Saw {PublicEventId}', 'var @event = new PublicEvent(1);'],
  ]);
});

describe('the message says what a member belongs to, where its owner only carries it', () => {
  testNames([
    ['Created credential {order.Config.Name}', 'Created credential {CredentialName}'],
    ['Moved to poison queue {order.Client.Name}', 'Moved to poison queue {QueueName}'],
    ['Sent email {order.User.Name}', 'Sent email {UserName}'],
    ['Sent to device {id}', 'Sent to device {DeviceId}'],
    ['Unknown user state: {order.Event.State}', 'Unknown user state: {UserState}'],

    ['Error setting cache key: {key}', 'Error setting cache key: {CacheKey}', 'var key = s;'],
    ['Not the expected size {fileSize}', 'Not the expected size {ExpectedSize}'],
    ['Container name: {segmentsContainerName}', 'Container name: {ContainerName}', 'var segmentsContainerName = s;'],
    ['Container name: {oldContainerName}', 'Container name: {OldContainerName}', 'var oldContainerName = s;'],
    ['Answer SDP: {message}', 'Answer SDP: {AnswerSdp}', 'var message = s;'],
  ]);
});

describe('counts and numbers', () => {
  testNames([
    ['Cached {order.References.Count} pipelines', 'Cached {PipelineCount} pipelines'],
    ['Cached {order.References.Count} items', 'Cached {ReferencesCount} items'],
    ['Merging resources={order.Wrappers.Count}', 'Merging resources={ResourceCount}'],
    [
      'Left count: {order.Left.Bucket.Count}, right count: {order.Right.Bucket.Count}',
      'Left count: {LeftBucketCount}, right count: {RightCount}',
    ],
    ['Sent to {count} recipients', 'Sent to {RecipientCount} recipients'],
    ['Updated {t.Item1} and deleted {t.Item2}', 'Updated {UpdatedCount} and deleted {DeletedCount}', 'var t = (1, 2);'],
    ['Loaded image {v + 1}', 'Loaded image {ImageNumber}'],
    ['Listening on port {v}', 'Listening on port {Port}'],
    ['At {batchIndex + 1}', 'At {BatchNumber}', 'var batchIndex = v;'],
  ]);
});

describe('shorthand and the way a value is held stay out of a name', () => {
  testNames([
    ['At {cmdIdx}', 'At {CommandIndex}', 'var cmdIdx = v;'],
    ['Calling {builtUrl}', 'Calling {Url}', 'var builtUrl = s;'],
    ['Got {parsedValue}', 'Got {ParsedValue}', 'var parsedValue = s;'],
    ['Got {order.BlobClient.Name}', 'Got {BlobName}'],
    ['Got {url.Key}', 'Got {Url}', 'var url = kv;'],
    ['Got {(order.Kind == typeof(Pallet) ? "pallet" : "box")}', 'Got {OrderKind}'],
    ['Lost, status code: {result.Status}', 'Lost, status code: {StatusCode}', 'var result = order;'],
    ['getVanName: {order.Channel.Name}', 'getVanName: {ChannelName}'],
    ['Got {stdErr}', 'Got {StdErr}', 'var stdErr = s;'],
    ['On {hostip} as {username}', 'On {HostIp} as {Username}', 'string hostip = s, username = s;'],
    ['Got {messageIdsString}', 'Got {MessageIds}', 'var messageIdsString = s;'],
    ['Got {order.Username.Value}', 'Got {Username}'],
    ['Got {order.ClusterOptions.Value.Name}', 'Got {ClusterName}'],
    ['Got {order.GetClientSetting("MicDevice")}', 'Got {MicDevice}'],
    ['Got {order.Hash} {order.Hash.ToHex()}', 'Got {OrderHash} {OrderHashHex}'],
    ['Got {order.Exception.Message}, {ex.InnerException.Message}', 'Got {ExceptionMessage}, {InnerExceptionMessage}'],
  ]);
});

test('a name is spelt as the templates of its file spell it', async () => {
  expect(await templateOf('Sent {p.Id}', 'logger.LogDebug("Got {PalletID}", count);')).toBe('Sent {PalletID}');
});

test('a vaguer name is not borrowed from the file', async () => {
  expect(await templateOf('Sent {order.ChainId}', 'logger.LogDebug("Got {Id}", order.ChainId);')).toBe(
    'Sent {ChainId}',
  );
});
