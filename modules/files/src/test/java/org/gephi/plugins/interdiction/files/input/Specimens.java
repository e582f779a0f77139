package org.gephi.plugins.interdiction.files.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** One network in every format: the route s-m-t costs 1.25 and 1, and the edge s-t 9. */
public final class Specimens {
    public static final String CSV = "Source,Target,km\ns,m,1.25\nm,t,1\ns,t,9\n";

    /** By the file's name. The costs are in km, or in the weight where the format has no other place. */
    public static final Map<String, String> TEXTS = new TreeMap<>(Map.ofEntries(
            Map.entry(
                    "a.csv",
                    "Source,Target,Type,Id,km,note\ns,m,Directed,1,1.25,\"a,"
                            + " b\"\nt,m,Undirected,2,1,NA\ns,t,Directed,3,9,\n"),
            Map.entry(
                    "a.edges",
                    "# three roads\ns m {'km': 1.25, 'name': 'High, Street'}\nm t {'km':"
                            + " np.float64(1.0)}\ns t {'km': 9}\n"),
            Map.entry("matrix.csv", ";s;m;t\ns;0;1,25;9\nm;0;0;1\nt;0;0;0\n"),
            Map.entry(
                    "a.graphml",
                    "<graphml><key id='c' for='graph' attr.name='crs'/><key id='k' for='edge'"
                            + " attr.name='km' attr.type='double'><default>9</default></key><graph"
                            + " edgedefault='directed'><data key='c'>local</data><node id='s'/><node"
                            + " id='m'/><node id='t'/><edge source='s' target='m'><data"
                            + " key='k'>0x1.4p+0</data></edge><edge source='t' target='m' directed='false'><data"
                            + " key='k'>1</data></edge><edge source='s' target='t'/></graph></graphml>"),
            Map.entry(
                    "a.gexf",
                    "<gexf version='1.3'><meta><keywords>roads</keywords></meta><graph"
                            + " defaultedgetype='directed'><attributes class='edge'><attribute id='0' title='km'"
                            + " type='float'><default>9</default><options>1|9</options></attribute></attributes>"
                            + "<nodes><node id='s'/><node id='m'/><node id='t'/></nodes><edges><edge source='s'"
                            + " target='m'><attvalues><attvalue for='0' value='1.25'/></attvalues></edge><edge"
                            + " source='t' target='m' type='undirected'><attvalues><attvalue for='0'"
                            + " value='1'/></attvalues></edge><edge source='s' target='t'"
                            + " weight='inf'/></edges></graph></gexf>"),
            Map.entry(
                    "a.gml",
                    "# roads\rgraph [ crs \"local\"\r node [ id 0 label \"s\" graphics [ x 1 y 2 fill"
                            + " \"#FF0000\" ] ] node [ id 1 label \"m\" ] node [ id 2 label \"t\" d 5 name"
                            + " \"T&#252;r\" ]\r edge [ source 0 target 2 km 9 ] edge [ source 2 target 1 km 1 ]"
                            + " edge [ source 0 target 1 km 1.25 ] ]"),
            Map.entry(
                    "a.dot",
                    "strict digraph \"roads\" { /* all */ graph [crs=local]; node [shape=box]\n edge"
                            + " [km=9] s->{t}; // long\n subgraph inner { edge [km=1] s:n -> m -> t }\n s->m"
                            + " [km=\"1.\" + \"25\", label=<<b>x</b>>]; m [pos=\"1,2!\"] }"),
            Map.entry(
                    "a.net",
                    "% roads\n*Network roads\n*Vertices 3\n1 \"s\" 0.1 0.2 ellipse ic Red\n2 m\n3"
                            + " \"t\"\n*Arcs :1 \"road\"\n1 2 1.25 l \"High Street\"\n*Edges\n3 2\n*Matrix\n0 0"
                            + " 9\n0 0 0\n0 0 0\n*Partition region\n*Vertices 3\n1\n1\n2\n"),
            Map.entry(
                    "a.gdf",
                    "nodedef>name VARCHAR,label VARCHAR,color VARCHAR\ns,'s, the"
                            + " start','1,2,3'\nm\nt,t\n\nedgedef>node1 VARCHAR,node2 VARCHAR,directed"
                            + " BOOLEAN,km DOUBLE default 9\ns,m,true,1.25\nt,m,,1\ns,t,true\n"),
            Map.entry("a.dl", "DL n=3\nformat = edgelist1\nlabels embedded:\ndata:\ns m 1.25\nm t\ns t 9\n"),
            Map.entry(
                    "matrix.dl",
                    "dl n = 3, format = fullmatrix diagonal absent\nlabels:\ns,m,\"t\"\ndata:\n1.25 9\n0 1\n0 0\n")));

    public static final String SHEET = "<worksheet><sheetData><row r='2'><c r='A2' t='s'><v>0</v></c><c r='B2'"
            + " t='inlineStr'><is><t>To</t></is></c><c r='D2' t='str'><v>km</v></c><c"
            + " t='str'><v>built</v></c></row>"
            + "<row><c t='s'><v>1</v></c><c t='str'><v>m</v></c><c r='D3'"
            + " s='1'><f>5/4</f><v>1.25</v></c><c s='2'><v>45000</v></c></row>"
            + "<row><c t='str'><v>m</v></c><c t='str'><v>t</v></c><c r='D4'><v>1</v></c></row>"
            + "<row><c t='s'><v>1</v></c><c t='str'><v>t</v></c><c"
            + " r='D5'><v>9</v></c></row></sheetData></worksheet>";

    private Specimens() {}

    public static String costIn(String name) {
        return name.matches("matrix.*|a\\.(net|dl).*") ? "weight" : "km";
    }

    /** The nodes come first, and the cell that is 1.25 is a formula that shows as 1. */
    public static byte[] workbook(String edges) throws IOException {
        return zip(Map.of(
                "[Content_Types].xml", "<Types/>",
                "xl/workbook.xml",
                        "<workbook><sheets><sheet name='Towns' id='a'/><sheet name='Roads'"
                                + " id='b'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='a' Target='one.xml'/><Relationship Id='b'"
                                + " Target='/xl/two.xml'/></Relationships>",
                "xl/sharedStrings.xml",
                        "<sst><si><r><t>Fr</t></r><r><t>om</t></r></si><si><t>s</t><rPh><t>es</t></rPh></si></sst>",
                "xl/styles.xml",
                        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='1'/><xf"
                                + " numFmtId='14'/></cellXfs></styleSheet>",
                "xl/one.xml",
                        "<worksheet><row><c t='str'><v>Id</v></c><c t='str'><v>people</v></c></row>"
                                + "<row><c t='s'><v>1</v></c><c><v>70</v></c></row></worksheet>",
                "xl/two.xml", edges));
    }

    public static byte[] zip(Map<String, String> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> entry : new TreeMap<>(entries).entrySet()) {
                ZipEntry dated = new ZipEntry(entry.getKey());
                dated.setTime(0);
                zip.putNextEntry(dated);
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    public static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }
}
