package org.stemscope.arrangementsview;

/** Where an area's right and bottom edges lie, as shares of the desk's width and height. */
record Edges(double right, double bottom) {}
