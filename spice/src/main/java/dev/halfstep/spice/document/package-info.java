/** A circuit as a value, and the changes that can be made to one. */
@NullMarked
package dev.halfstep.spice.document;

import org.jspecify.annotations.NullMarked;
