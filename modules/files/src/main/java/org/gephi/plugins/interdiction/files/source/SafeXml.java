package org.gephi.plugins.interdiction.files.source;

import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gephi.plugins.interdiction.files.common.InputException;

/** Walks an XML document without resolving entities, within the nesting limit, and names the line of any fault. */
public final class SafeXml {
    private static final String NO_DOCTYPE = "For safety, a DOCTYPE and its entities are not read. Remove them.";

    private SafeXml() {}

    /** Is told of the start and end of each element, and of text. */
    @FunctionalInterface
    public interface Visitor {
        void visit(XMLStreamReader xml, int depth);
    }

    /** A document type is passed over only with {@code allowDoctype}: Gephi's own parsers would fetch it. */
    public static void walk(Reader reader, String name, boolean allowDoctype, Visitor visitor) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        int line = 1;
        boolean doctype = false;
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(reader);
            for (int depth = 0; xml.hasNext(); ) {
                int event = xml.next();
                line = xml.getLocation().getLineNumber();
                doctype |= event == XMLStreamConstants.DTD;
                if (doctype && !allowDoctype) {
                    throw new InputException(NO_DOCTYPE);
                }
                depth += xml.isStartElement() ? 1 : 0;
                if (depth > Limits.MAX_NESTING) {
                    throw new InputException(
                            "Elements are nested more than " + Limits.MAX_NESTING + " deep, which is the limit.");
                }
                visitor.visit(xml, depth);
                depth -= xml.isEndElement() ? 1 : 0;
            }
        } catch (XMLStreamException e) {
            String reason = String.valueOf(e.getMessage()).replaceAll("(?s)^.*Message: ", "");
            throw new InputException(name + ", line "
                    + (e.getLocation() == null ? line : e.getLocation().getLineNumber())
                    + ": The XML is malformed or cut short. " + reason + (doctype ? " " + NO_DOCTYPE : ""));
        } catch (InputException e) {
            throw new InputException(name + ", line " + line + ": " + e.getMessage(), e.option());
        }
    }

    /** Empty if the element lacks it. */
    public static String attribute(XMLStreamReader xml, String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equalsIgnoreCase(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    public static String required(XMLStreamReader xml, String name) {
        String value = attribute(xml, name);
        if (value.isEmpty()) {
            throw new InputException("This <" + xml.getLocalName() + "> has no " + name + ". Give it one.");
        }
        return value;
    }
}
