package org.aftershock.ingest;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The same two invented events, written in every text format. */
final class Examples {
    static final List<String> EVENTS =
            List.of("1969-12-31T23:59:58.500Z -30.25 -117.5 12.0 5.4", "2011-03-14T05:46:24Z 38.5 142.25 29.5 6.4");

    static final Map<String, String> BY_FORMAT = new TreeMap<>(Map.ofEntries(
            Map.entry("csv", """
                time,latitude,longitude,depth,mag,place,id
                2011-03-14T05:46:24.000Z,38.5,142.25,29.5,6.4,"Région, 東北地方",b
                1969-12-31T23:59:58.500Z,-30.25,-117.5,12,5.4,Sea,a
                """),
            Map.entry("fdsn-text", """
                #EventID | Time | Latitude | Longtitude | Depth/km | MagType | Magnitude | EventLocationName
                a|1969/12/31 23:59:58.5|-30.25|-117.5|12|ML|5.4|"Sea
                b|2011/03/14 05:46:24|38.5|142.25|29.5|--|6.4|
                # of events : 2
                """),
            Map.entry("isc-csv", """
                International Seismological Centre
                DATA_TYPE EVENT_CATALOGUE
                --EVENT--|----------ORIGIN (PRIME HYPOCENTRE)----------|------MAGNITUDES-----...
                  EVENTID,TYPE,AUTHOR ,DATE      ,TIME       ,LAT   ,LON    ,DEPTH,DEPFIX,AUTHOR ,TYPE ,MAG
                        1,  ke,ISC    ,1969-12-31,23:59:58.50,-30.25,-117.50, 12.0,TRUE  ,NEIC   ,mb   , 5.1,ISC  ,mb ,5.4
                        2,  de,ISC    ,2011-03-14,05:46:24.00, 38.50, 142.25, 29.5,      ,ISC    ,mb   , 5.9,GCMT ,MW ,6.4
                        3,  kh,ISC    ,2011-03-15,05:46:24.00, 38.50, 142.25,  0.0,

                STOP
                Agencies whose data contributed:
                ISC, International Seismological Centre
                """),
            Map.entry("zmap", """
                -1.175e+02 -3.025e+01 1970.0000 12 31 5.4 12 23 59 58.5
                142.25 38.5 2011.1979 3 14 6.4 29.5 5 46 24
                """),
            Map.entry("hauksson", """
                1969 12 31 23 59 58.500   3301565 -30.25000 -117.50000  12.000  5.40  45  17
                2011 03 14 05 46 24.000   3301566  38.50000  142.25000  29.500  6.40  12   3
                """),
            Map.entry("pycsep", """
                -117.5,-30.25,5.4,1969-12-31T23:59:58.500000,12,-1,
                142.25,38.5,6.4,2011-03-14T05:46:24,29.5,-1,
                """),
            Map.entry("scedc", """
                #YYY/MM/DD HH:mm:SS.ss ET MAG  M    LAT     LON     DEPTH Q  EVID     NPH NGRM
                1969/12/31 23:59:58.50 le 5.40 l   -30.250 -117.500  12.0 A  1   7    0
                2011/03/14 05:45:84.00 eq  r 6.40 w 38.500  142.250  29.5 1.0 2  7    0
                2011/03/15 05:46:24.00 qb  l 1.40 l 38.500  142.250   0.0 A  3   7    0
                """),
            Map.entry("jma", """
                U197001010859585     -3015      -11730       12     54B
                J2011031414462400 012 383000 100 1421500 136 295012364D   711   3110OFF MIYAGI
                J2011031514462400 012 383000 100 1421500 136  0     A5v   713   3110A BLAST
                """),
            Map.entry("ndk", """
                PDE  1969/12/31 23:59:60.0 -30.00 -117.00  10.0 5.3 5.0 SEA
                C196912312359A   B: 72  153  40 S: 81  169  50 M:  0    0   0 CMT: 1 TRIHD:  1.5
                CENTROID:     -1.5 0.1 -30.25 0.01 -117.50 0.01  12.0  0.0 BDY  S-20060405111444
                24  1.000 0.034 -1.000 0.032 -0.900 0.037 -0.600 0.094 -0.500 0.108 -0.500 0.033
                V10   1.585 81 134   0.000  4 247  -1.585  9 337   1.585  72 37   96 244 54   86
                PDE  2011/03/14 05:46:20.0  38.00  142.00  10.0 5.3 5.0 HONSHU
                C201103140546A   B: 72  153  40 S: 81  169  50 M:  0    0   0 CMT: 1 TRIHD:  1.5
                CENTROID:      4.0 0.1  38.50 0.01  142.25 0.01  29.5  0.0 BDY  S-20060405111444
                25  1.000 0.034 -1.000 0.032 -0.900 0.037 -0.600 0.094 -0.500 0.108 -0.500 0.033
                V10   5.012 81 134   0.000  4 247  -5.012  9 337   5.012  72 37   96 244 54   86
                """),
            Map.entry(
                    "isf",
                    "DATA_TYPE BULLETIN IMS1.0:short\nEvent 1 Sea\n   Date       Time        Err   RMS Latitude\n"
                            + origin("1969/12/31 23:59:58.50", -30.25, -117.5, 12, "ISC") + " (#PRIME)\n"
                            + origin("1969/12/31 23:59:50.00", -31, -117, 33, "MOS")
                            + "\nMagnitude  Err Nsta Author      OrigID\nmb     5.9          MOS        1\nmb     5.4          ISC        2\n\n"
                            + "Event 2 Honshu\n   Date       Time        Err   RMS Latitude\n"
                            + origin("2011/03/14 05:46:20.00", 38, 142, 10, "MOS")
                            + origin("2011/03/14 05:46:24.00", 38.5, 142.25, 29.5, "ISC")
                            + "\nMagnitude  Err Nsta Author      OrigID\nMW     3.7          NIC        1\nmb     5.9          ISC        2\n"
                            + "MW     6.4          GCMT       3\n\nSTOP\n"),
            Map.entry("geojson", """
                {"type": "FeatureCollection", "metadata": {"count": 3}, "features": [
                 {"id": "a", "properties": {"mag": 5.4, "time": -1500, "type": "earthquake"},
                  "geometry": {"type": "Point", "coordinates": [-117.5, -30.25, 12]}},
                 {"geometry": {"coordinates": [142.25, 38.5, -29.5]},
                  "properties": {"unid": "b", "mag": "6.4", "time": "2011-03-14T05:46:24Z", "depth": 29.5, "evtype": "ke"}},
                 {"id": "c", "properties": {"mag": null, "time": 1300081585000}, "geometry": {"coordinates": [1, 2]}}]}
                """),
            Map.entry("quakeml", """
                <?xml version="1.0" encoding="UTF-8"?>
                <q:quakeml xmlns:q="urn:q" xmlns="urn:bed" xmlns:x="urn:other"><eventParameters>
                <event publicID="a"><description><type>region name</type></description><x:type>blast</x:type>
                 <origin publicID="o1"><time><value>1969-12-31T23:59:58.5</value></time>
                  <latitude><uncertainty>9</uncertainty><value>-30.25</value></latitude>
                  <longitude><value>-117.5</value></longitude><depth><value>12000</value></depth></origin>
                 <origin publicID="o2"><time><value>1970-01-01T00:00:00</value></time></origin>
                 <magnitude><mag><value>5.4</value></mag></magnitude></event>
                <event publicID="b"><preferredMagnitudeID>m2</preferredMagnitudeID>
                 <magnitude publicID="m1"><mag><value>5.9</value></mag></magnitude>
                 <magnitude publicID="m2"><type>Mw</type><mag><value>6.4</value></mag></magnitude>
                 <origin publicID="o3"><time><value>2011-03-14T05:46:20Z</value></time></origin>
                 <origin publicID="o4"><time><value>2011-03-14T14:46:24+09:00</value></time>
                  <latitude><value>38.5</value></latitude><longitude><value>142.25</value></longitude>
                  <depth><value>29500</value></depth></origin>
                 <preferredOriginID>o4</preferredOriginID></event>
                <event publicID="c"><type>not existing</type></event>
                </eventParameters></q:quakeml>
                """)));

    private Examples() {}

    private static String origin(String time, double latitude, double longitude, double depth, String author) {
        return String.format(
                Locale.ROOT,
                "%-36s%8.4f %9.4f%17s%5.1f%39ske %-9s 1\n",
                time,
                latitude,
                longitude,
                "",
                depth,
                "",
                author);
    }
}
