package dev.tbnn.api;

/** A reusable answer: the caller owns it, and each evaluation overwrites it. */
public final class Response extends Measures {
  public Response() {}
}
