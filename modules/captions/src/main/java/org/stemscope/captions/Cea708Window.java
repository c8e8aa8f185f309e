package org.stemscope.captions;

import java.nio.ByteBuffer;
import java.util.stream.Stream;

/** One of a CEA-708 service's eight windows: its text and pen, without colours or fonts. */
final class Cea708Window {
    private static final int ROWS = 16;
    private static final int COLUMNS = 64;

    boolean visible;

    /** The height of its anchor, from 0 at the top to 1. */
    double height;

    private char[][] cells = new char[ROWS][COLUMNS];
    private int rows = 1;
    private int row;
    private int column;

    /** A window that exists keeps its text. */
    void define(ByteBuffer parameters) {
        visible = (parameters.get(0) & 0x20) != 0;
        height = (parameters.get(1) & 0x7f) / (parameters.get(1) < 0 ? 100.0 : 75.0);
        rows = (parameters.get(3) & 0x0f) + 1;
    }

    void moveTo(int newRow, int newColumn) {
        row = newRow & 0x0f;
        column = newColumn & 0x3f;
    }

    void put(char character) {
        if (column < COLUMNS) {
            cells[row][column++] = character;
        }
    }

    void backspace() {
        column = Math.max(0, column - 1);
        cells[row][column] = 0;
    }

    void newLine() {
        if (row + 1 < rows) {
            row++;
        } else {
            System.arraycopy(cells, 1, cells, 0, row);
            cells[row] = new char[COLUMNS];
        }
        column = 0;
    }

    void clearLine() {
        cells[row] = new char[COLUMNS];
        column = 0;
    }

    void clear() {
        cells = new char[ROWS][COLUMNS];
    }

    Stream<char[]> rows() {
        return Stream.of(cells);
    }
}
