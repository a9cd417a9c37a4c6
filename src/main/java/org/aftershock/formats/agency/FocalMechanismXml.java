package org.aftershock.formats.agency;

import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.text.XmlWalk;

/** The element {@code focalMechanism} of QuakeML. */
final class FocalMechanismXml {
    /** The element that holds each part's {@code value}, after that element's parent. */
    private static final Map<String, Role> PARTS = Map.ofEntries(
            Map.entry("nodalPlane1/strike", Role.STRIKE),
            Map.entry("nodalPlane1/dip", Role.DIP),
            Map.entry("nodalPlane1/rake", Role.RAKE),
            Map.entry("tAxis/azimuth", Role.T_AZIMUTH),
            Map.entry("tAxis/plunge", Role.T_PLUNGE),
            Map.entry("nAxis/plunge", Role.B_PLUNGE),
            Map.entry("pAxis/azimuth", Role.P_AZIMUTH),
            Map.entry("pAxis/plunge", Role.P_PLUNGE),
            Map.entry("tensor/Mrr", Role.MRR),
            Map.entry("tensor/Mtt", Role.MTT),
            Map.entry("tensor/Mpp", Role.MPP),
            Map.entry("tensor/Mrt", Role.MRT),
            Map.entry("tensor/Mrp", Role.MRP),
            Map.entry("tensor/Mtp", Role.MTP));

    private FocalMechanismXml() {}

    /** Reads the element that was just opened. Its plane is the first, unless it prefers the second or has no other. */
    static WrittenEvent read(XmlWalk xml) throws XMLStreamException {
        WrittenEvent mechanism = new WrittenEvent();
        String namespace = xml.namespace();
        for (int depth = xml.depth(); xml.nextChild(depth, namespace); ) {
            boolean second = xml.attribute("preferredPlane").equals("2");
            for (int inner = xml.depth(); xml.nextChild(inner, namespace); ) {
                boolean isFirst = xml.name().equals("nodalPlane1");
                boolean isSecond = xml.name().equals("nodalPlane2");
                if (mechanism.get(Role.STRIKE).isEmpty() || !(second ? isFirst : isSecond)) {
                    parts(xml, isSecond ? "nodalPlane1" : xml.name(), mechanism);
                }
            }
        }
        return mechanism;
    }

    private static void parts(XmlWalk xml, String parent, WrittenEvent into) throws XMLStreamException {
        String namespace = xml.namespace();
        for (int depth = xml.depth(); xml.nextChild(depth, namespace); ) {
            Role role = PARTS.get(parent + "/" + xml.name());
            if (role != null) {
                QuakeMl.collect(xml, "part", Map.of("part/value", role), into);
            }
        }
    }
}
