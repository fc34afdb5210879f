/** Text files in the encodings that editors save. */
@NullMarked
package dev.halfstep.text;

import org.jspecify.annotations.NullMarked;
