/** What the tests of all modules share. */
@NullMarked
package dev.halfstep.testing;

import org.jspecify.annotations.NullMarked;
