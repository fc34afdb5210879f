/** The {@code halfstep} application's entry point. Its commands and flags are the public part. */
@NullMarked
package dev.halfstep.host;

import org.jspecify.annotations.NullMarked;
