/** The papers' experiments, each giving a report. */
@NullMarked
package dev.halfstep.host.analyze;

import org.jspecify.annotations.NullMarked;
