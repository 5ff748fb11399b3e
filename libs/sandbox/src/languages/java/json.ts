/** Methods that both the compile server and the harness need, to write a fault as JSON. */
export const jsonMethods = String.raw`
    static String quote(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (char c : text.substring(0, Math.min(text.length(), 5000)).toCharArray()) {
            if (c >= ' ' && c <= '~' && c != '"' && c != '\\') json.append(c);
            else json.append('\\').append('u').append(Integer.toHexString(0x10000 | c).substring(1));
        }
        return json.append('"').toString();
    }

    static String fault(String kind, String message, long line) {
        return "{\"kind\":\"" + kind + "\",\"message\":" + quote(message) + ",\"line\":" + line + "}";
    }
`;
