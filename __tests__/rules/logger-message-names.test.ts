import { AROUND } from '../fixtures/logger-message.js';
import { fileOf, methodOf } from '../fixtures/statements.js';
import { scanFiles } from '../support/engine.js';

const ON = { enable: ['logger-message'] };

/** The method that each statement calls afterwards, or the reason why it is left. */
async function namesOf(...statements) {
  const code = fileOf('Case', methodOf('Run', statements.join('\n'))).replace(/using Serilog.*\n/g, '');
  const { entries, after } = await scanFiles({ ...AROUND, 'Case.cs': code }, ON);

  expect((await scanFiles(after, ON)).entries.filter(({ in_patch }) => in_patch)).toEqual([]);
  return entries.map(({ declaration, reason }) => (declaration ? /void (\w+)/.exec(declaration)[1] : reason));
}

const argumentsFor = (message) => `"${message}"${', 1'.repeat(message.split('{').length - 1)}`;
const debug = (message) => `_logger.LogDebug(${argumentsFor(message)});`;

test.each([
  ['Failed to send {Mail} to user {UserId}', 'LogFailedToSendMailToUser'],
  ['The order {Id} was not found in the cache', 'LogOrderNotFoundInCache'],
  ["Couldn't connect. Retrying in {Delay} seconds", 'LogCouldNotConnect'],
  ['User {Id} logged in', 'LogUserLoggedIn'],
  ['Seeding the static blob containers of the default tenant completed.', 'LogSeedingStaticBlobContainersCompleted'],
  ['[Billing] Invoice sent: {Id}', 'LogInvoiceSent'],
  ['[CheckpointCommitFailed] Id: {Id}', 'LogCheckpointCommitFailed'],
  ["Message with ID: '{Id}' was already processed", 'LogMessageAlreadyProcessed'],
  ['Waiting for lock {Name}', 'LogWaitingForLock'],
  ['Save search: An error occurred', 'LogSaveSearchErrorOccurred'],
  ['Outer API: Request received for {Id}', 'LogOuterApiRequestReceived'],
  ['Impossible to load language {Name}, as it exists', 'LogImpossibleToLoadLanguage'],
  ['[OrderReportWriter] Source has no rows', 'LogSourceHasNoRows'],
  ['Finished the import in {Elapsed} ms', 'LogFinishedImport'],
  ['Error', 'LogErrorInRun'],
  ['ColdStoreDoorAlarmOptions is not present', 'LogColdStoreDoorAlarmOptionsNotPresent'],
  ['Provider {Name} does not support item with path {Path}', 'LogProviderDoesNotSupportItem'],
  ['An error occurred while reading the manifest of plugin {Id}', 'LogErrorReadingManifestOfPlugin'],
  ['Migrating the IsFolder flag for {Count} items', 'LogMigratingIsFolderFlag'],
  ['Sync skipped because it does not apply', 'LogSyncSkippedBecauseItDoesNotApply'],
  ['Redirecting to {Target}', 'LogRedirectingToTarget'],
  ['{Path} does not exist (tried {Count} times), nothing to do', 'LogPathDoesNotExist'],
  ['{UserName} failed to log in at {Time}', 'LogUserFailedToLogIn'],
  ['The scan took {Time} ms', 'LogScanDuration'],
  ['There are no users with email: {Email}', 'LogNoUsersWithEmail'],
  ['During launch, the package was not found', 'LogPackageNotFound'],
  ['Tried to send the album but failed', 'LogTriedToSendAlbumButFailed'],
  ['Migrating the database may take a while', 'LogMigratingDatabaseMayTakeAWhile'],
  ['The catalog has no {EntityType} with id {Id}', 'LogCatalogHasNoEntityType'],
  ['Plugin has paths that were not found in the folder', 'LogPluginHasPathsThatWereNotFoundInFolder'],
  ['Recording stopped: {Path}', 'LogRecordingStopped'],
  ['Größe {Id} überschritten', 'LogGroesseUeberschritten'],
  ['Błąd połączenia: {Host}', 'LogBladPolaczenia'],
  ['Successfully created and uploaded the file for task {Id}', 'LogSuccessfullyCreatedAndUploadedFile'],
  ['Failed to check if the installer has an update, defaulting to false', 'LogFailedToCheckIfInstallerHasUpdate'],
  [
    'Image file {Path} added outside of relative directory {Root}, skipping',
    'LogImageFileAddedOutsideOfRelativeDirectory',
  ],
  ['Did not find any of the stored definitions linked to the gateway', 'LogDidNotFindAnyOfStoredDefinitions'],
  ['Upload of {File} to {Host}:{Port} complete', 'LogUploadComplete'],
  ['Job [{Group}.{Name}] has no trigger', 'LogJobHasNoTrigger'],
  ['The review that was moved is currently locked', 'LogReviewThatWasMovedCurrentlyLocked'],
  ['Token {Token} is not a number', 'LogTokenIsNotNumber'],
  ['There was an error when trying to get the thumbnail', 'LogFailedToGetThumbnail'],
  ['OK, signing into the store', 'LogSigningIntoStore'],
  ['[ScanFiles] called on {Path}', 'LogScanFilesCalledOnPath'],
  ['Plan created: {Included}/{Total} files', 'LogPlanCreated'],
  ['Sending {Length} bytes to {Endpoint}', 'LogSendingBytes'],
  ['Would have signed {Digest}', 'LogWouldHaveSignedDigest'],
  ['2FA verification failed for user {User}', 'Log2faVerificationFailed'],
  ['Removed {Count} old records older than {Days} days', 'LogRemovedOldRecords'],
  ['Users, groups, and roles loaded', 'LogUsersGroupsAndRolesLoaded'],
  ['Disk usage at {PercentUsed}%', 'LogDiskUsage'],
  ['{Output}', 'LogOutput'],
  ['x {Total}', 'LogTotal'],
  ['Unable to find a package matching {Name}', 'LogUnableToFindPackage'],
  ['--------', 'LogSeparator'],
])('%s gives %s', async (message, name) => {
  expect(await namesOf(debug(message))).toEqual([name]);
});

test.each([
  ['Saving the settings', 'LogErrorSavingSettings'],
  ['While loading the image', 'LogErrorLoadingImage'],
  ['Get adjustments: an error occurred', 'LogGetAdjustmentsErrorOccurred'],
  ['Linting completed, but the build had issues', 'LogLintingCompletedButBuildHadIssues'],
  ['Skipping the file', 'LogSkippingFile'],
  ['Run', 'LogRunError'],
  ['保存失败', 'LogErrorInRun'],
])('as an error with its exception, %s gives %s', async (message, name) => {
  expect(await namesOf(`_logger.LogError(ex, ${argumentsFor(message)});`)).toEqual([name]);
});

test('the value says what a vague placeholder stands for', async () => {
  expect(await namesOf('_logger.LogDebug("Error updating {Name}", user.Name);')).toEqual(['LogErrorUpdatingUser']);
});

test.each([
  [
    ['Cannot insert the object, it already exists', 'LogCannotInsertObjectItAlreadyExists'],
    ['Cannot insert the object, not enough space', 'LogCannotInsertObjectNotEnoughSpace'],
  ],
  [
    ['Using the cached list', 'LogUsingCachedList'],
    ['Using the cached list (after lock)', 'LogUsingCachedListAfterLock'],
  ],
  [
    ['Error getting provider permissions by number', 'LogErrorGettingProviderPermissionsByNumber'],
    [
      'Error getting provider permissions by number and account',
      'LogErrorGettingProviderPermissionsByNumberAndAccount',
    ],
  ],
  [
    ['[Import] Batch was saved', 'LogImportBatchSaved'],
    ['[Export] Batch was saved', 'LogExportBatchSaved'],
  ],
])('%j and %j are told apart', async (...events) => {
  expect(await namesOf(...events.map(([message]) => debug(message)))).toEqual(events.map(([, name]) => name));
});

test('one message at two levels is told apart by them', async () => {
  expect(await namesOf('_logger.LogDebug("Link lost");', '_logger.LogWarning("Link lost");')).toEqual([
    'LogLinkLostAsDebug',
    'LogLinkLostAsWarning',
  ]);
});

test('calls that only a number would tell apart are left, and the others are converted', async () => {
  const left = expect.stringMatching(/would tell it from another call/);

  expect(await namesOf(debug('Opened'), debug('Opened!'), debug('Closed'))).toEqual([left, left, 'LogClosed']);
});

test('a method that is named after its member serves no other', async () => {
  const members = ['Send', 'Save'].map((name) => methodOf(name, '_logger.LogError(ex, "{Message}", ex.Message);'));
  const code = fileOf('Case', members.join('')).replace(/using Serilog.*\n/g, '');
  const { after } = await scanFiles({ ...AROUND, 'Case.cs': code }, ON);

  expect(after['Case.cs'].match(/(?<=void )Log\w+/g)).toEqual(['LogErrorInSend', 'LogErrorInSave']);
});
