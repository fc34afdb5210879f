package dev.halfstep.audio;

import java.io.IOException;
import java.util.Arrays;

/** How a sample is stored. */
public enum Encoding {
  INT8(1),
  INT16(2),
  INT24(3),
  INT32(4),
  FLOAT32(4),
  FLOAT64(8);

  private final int bytes;

  Encoding(int bytes) {
    this.bytes = bytes;
  }

  static Encoding of(int bytes, boolean floating) throws IOException {
    return Arrays.stream(values())
        .filter(encoding -> encoding.bytes == bytes && encoding.isFloat() == floating)
        .findAny()
        .orElseThrow(
            () ->
                new IOException(
                    8L * bytes
                        + "-bit "
                        + (floating ? "float" : "integer")
                        + " samples are not supported; convert it to 24-bit WAV"));
  }

  /** Returns the size of a sample. */
  public int bytes() {
    return bytes;
  }

  boolean isFloat() {
    return this == FLOAT32 || this == FLOAT64;
  }

  /** Returns the integer that stands for full scale. */
  double fullScale() {
    return (double) (1L << (8 * bytes - 1));
  }
}
