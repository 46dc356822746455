import { createHash } from 'node:crypto';
import { unzipSync } from 'fflate';

const encode = (part) => Buffer.from(JSON.stringify(part)).toString('base64url');
export const RUNTIME_TOKEN = `${encode({ alg: 'none' })}.${encode({ scp: 'Actions.Results:run-1:job-1' })}.unsigned`;

/** The artifact service and the blob store behind it. */
export class Artifacts {
  isOverQuota = false;
  /** Those that were finalized, each with its `files` by name. */
  stored = [];
  #uploads = [];

  /** Names are unique within one workflow run. */
  startRun() {
    this.#uploads = [];
  }

  serve({ headers }, url, body) {
    if (url.pathname.startsWith('/blob/'))
      return this.#put(this.#uploads[url.pathname.split('/').at(-1)], url.searchParams, body);
    if (headers.authorization !== `Bearer ${RUNTIME_TOKEN}`) return { status: 401, json: { msg: 'unauthenticated' } };
    const request = JSON.parse(body);
    const upload = this.#uploads.find(({ name }) => name === request.name);
    return url.pathname.endsWith('/CreateArtifact')
      ? this.#create(request, upload, url)
      : this.#finalize(upload, request);
  }

  #create({ name, expires_at: expiresAt }, existing, url) {
    if (this.isOverQuota)
      return { status: 403, json: { code: 'permission_denied', msg: 'insufficient usage to create artifact' } };
    if (existing)
      return {
        status: 409,
        json: { code: 'already_exists', msg: 'an artifact with this name already exists on the workflow run' },
      };
    const index = this.#uploads.push({ name, expiresAt, blocks: new Map() }) - 1;
    return { status: 200, json: { ok: true, signed_upload_url: `${url.origin}/blob/uploads/${index}?sig=signature` } };
  }

  #put(upload, query, body) {
    if (query.get('comp') === 'block') upload.blocks.set(query.get('blockid'), body);
    else
      upload.zip = Buffer.concat(
        [...body.toString().matchAll(/<Latest>(.*?)</g)].map(([, id]) => upload.blocks.get(id)),
      );
    return { status: 201, body: '' };
  }

  #finalize({ name, expiresAt, zip }, { size, hash }) {
    const isWhole = Number(size) === zip.length && hash === `sha256:${createHash('sha256').update(zip).digest('hex')}`;
    if (!isWhole) return { status: 400, json: { msg: 'size or hash mismatch' } };
    const files = Object.fromEntries(Object.entries(unzipSync(zip)).map(([file, bytes]) => [file, Buffer.from(bytes)]));
    const id = 700 + this.stored.length;
    this.stored.push({ id, name, expiresAt, files });
    return { status: 200, json: { ok: true, artifact_id: String(id) } };
  }
}
