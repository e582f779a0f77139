package org.gephi.plugins.interdiction.files.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The records of a CSV file. A fault comes as an unchecked exception, as from any iterator. */
interface Records extends Iterator<Iterable<String>> {
    /** Up to the end of the last record that was taken. */
    long linesRead();

    static Records quoted(BufferedReader reader, CSVFormat format) throws IOException {
        CSVParser parser = new CSVParser(reader, format);
        Iterator<CSVRecord> records = parser.iterator();
        return new Records() {
            @Override
            public boolean hasNext() {
                return records.hasNext();
            }

            @Override
            public Iterable<String> next() {
                return records.next();
            }

            @Override
            public long linesRead() {
                return parser.getCurrentLineNumber();
            }
        };
    }

    /** With no quote in the file each line is a record, and splitting it is several times as fast as parsing it. */
    static Records plain(BufferedReader reader, char separator) {
        Iterator<String> lines = reader.lines().iterator();
        return new Records() {
            private long read;

            @Override
            public boolean hasNext() {
                return lines.hasNext();
            }

            @Override
            public Iterable<String> next() {
                String line = lines.next();
                read++;
                List<String> cells = new ArrayList<>();
                int start = 0;
                for (int end = line.indexOf(separator); end >= 0; end = line.indexOf(separator, start)) {
                    cells.add(line.substring(start, end));
                    start = end + 1;
                }
                cells.add(line.substring(start));
                return cells;
            }

            @Override
            public long linesRead() {
                return read;
            }
        };
    }
}
