/** Builds the bundle. It runs during the build, and is left out of the jar. */
@NullMarked
package dev.halfstep.bridge.build;

import org.jspecify.annotations.NullMarked;
