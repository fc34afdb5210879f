/** Tables, JSON and plots for the analyses. */
@NullMarked
package dev.halfstep.host.report;

import org.jspecify.annotations.NullMarked;
