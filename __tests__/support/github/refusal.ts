export class Refusal extends Error {
  constructor(status, message, errors) {
    super(message);
    Object.assign(this, { status, errors });
  }
}

export function needs(token, permission) {
  if (!token.writes.includes(permission)) throw new Refusal(403, 'Resource not accessible by integration');
}

export function found(thing) {
  if (!thing) throw new Refusal(404, 'Not Found');
  return thing;
}
