import { createHmac, randomBytes, timingSafeEqual } from "node:crypto";
import { SheafError } from "@sheaf/core";
import { RemoteError } from "../../rpc/status.ts";
import type { Authenticator, ServerCall } from "./call.ts";
import { wholeNumber } from "./options.ts";

export interface PasswordAuthOptions {
  /** How long a token lasts: one hour by default. */
  readonly tokenLifetimeMs?: number;
  /** Failed sign-ins from one address, after which it is refused until the window ends: 10 by default. */
  readonly maxFailures?: number;
  /** Counted from the first failure: one minute by default. */
  readonly failureWindowMs?: number;
}

/** Addresses whose failures are remembered. Beyond it, the oldest is forgotten. */
const MAX_ADDRESSES = 100_000;

/**
 * Exchanges a username and password, sent with a Handshake, for a bearer token that every other call must carry.
 * Tokens are signed with a key made at the start, so they take no memory and a restart ends them all.
 */
export function passwordAuth(
  users: Iterable<readonly [username: string, password: string]>,
  options: PasswordAuthOptions = {},
): Authenticator {
  const lifetimeMs = wholeNumber("tokenLifetimeMs", options.tokenLifetimeMs ?? 3_600_000);
  const maxFailures = wholeNumber("maxFailures", options.maxFailures ?? 10);
  const windowMs = wholeNumber("failureWindowMs", options.failureWindowMs ?? 60_000);
  const passwordDigest = keyedDigest();
  const tokenDigest = keyedDigest();
  const digests = new Map(Array.from(users, checkUser).map(([name, password]) => [name, passwordDigest(password)]));
  if (digests.size === 0) throw new SheafError("INVALID", "There are no users, so nobody could sign in.");
  // An unknown user costs the same comparison as a known one.
  const nobody = randomBytes(32);
  const failures = new Map<string, { count: number; until: number }>();

  function signIn(call: ServerCall, credentials: string): string {
    const now = Date.now();
    const earlier = failures.get(call.address);
    const failed = earlier !== undefined && earlier.until > now ? earlier : { count: 0, until: now + windowMs };
    if (failed.count >= maxFailures) {
      throw new RemoteError(
        "RESOURCE_EXHAUSTED",
        `Too many failed sign-ins. Try again in ${Math.ceil((failed.until - now) / 1000)} s.`,
      );
    }
    const [user, ...rest] = Buffer.from(credentials, "base64").toString().split(":");
    if (!timingSafeEqual(passwordDigest(rest.join(":")), digests.get(user) ?? nobody)) {
      failures.set(call.address, { ...failed, count: failed.count + 1 });
      if (failures.size > MAX_ADDRESSES) failures.delete(failures.keys().next().value!);
      throw new RemoteError("UNAUTHENTICATED", "Unknown user or invalid password.");
    }
    const claim = Buffer.from(`${now + lifetimeMs}:${user}`).toString("base64url");
    call.responseHeaders.set("authorization", `Bearer ${claim}.${tokenDigest(claim).toString("base64url")}`);
    return user;
  }

  function userOfToken(token: string): string {
    const [, claim = "", signature = ""] = /^([\w-]+)\.([\w-]{43})$/.exec(token) ?? [];
    const expected = Buffer.from(tokenDigest(claim).toString("base64url"));
    if (signature === "" || !timingSafeEqual(Buffer.from(signature), expected)) {
      throw new RemoteError("UNAUTHENTICATED", "Invalid token. Sign in again.");
    }
    const [expiry, user] = Buffer.from(claim, "base64url").toString().split(":");
    if (Date.now() >= Number(expiry)) throw new RemoteError("UNAUTHENTICATED", "The token has expired. Sign in again.");
    return user;
  }

  return (call) => {
    const [scheme, value = ""] = (call.headers.get("authorization") ?? "").split(" ");
    if (scheme.toLowerCase() === "bearer") return userOfToken(value);
    if (scheme.toLowerCase() === "basic" && call.name === "Handshake") return signIn(call, value);
    throw new RemoteError("UNAUTHENTICATED", "No credentials supplied. Sign in first, and send the token.");
  };
}

/** Digests have one length, so comparing them tells nothing of a secret's. */
function keyedDigest(): (text: string) => Buffer {
  const key = randomBytes(32);
  return (text) => createHmac("sha256", key).update(text).digest();
}

function checkUser([name, password]: readonly [string, string], index: number): [string, string] {
  if (name && !name.includes(":") && password) return [name, password];
  throw new SheafError("INVALID", `User ${index + 1} needs a name without a colon, and a password that is not empty.`);
}
