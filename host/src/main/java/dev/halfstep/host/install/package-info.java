/** Installs, removes and checks the plug-in. */
@NullMarked
package dev.halfstep.host.install;

import org.jspecify.annotations.NullMarked;
