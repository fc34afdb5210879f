package dev.halfstep.spice.document;

/**
 * Something that the user may choose for a drawing.
 *
 * @param group what it is for, such as Input
 * @param choice as {@link CircuitChoices#with} takes it
 * @param chosen whether it is in force
 */
public record Option(String group, String title, String choice, boolean chosen) {}
