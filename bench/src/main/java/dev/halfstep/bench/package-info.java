/** Benchmarks. {@code scripts/bench} runs them. */
@NullMarked
package dev.halfstep.bench;

import org.jspecify.annotations.NullMarked;
