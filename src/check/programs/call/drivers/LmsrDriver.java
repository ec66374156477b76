// Calls a Java method for lmsr. ../languages.hpp describes the protocol.
import java.io.*;
import java.lang.reflect.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.function.Function;
import java.util.stream.*;

public final class LmsrDriver {
  static final class Letter {
    final String form;
    final Function<Integer, Object> of;

    Letter(String form, Function<Integer, Object> of) {
      this.form = form;
      this.of = of;
    }
  }

  /** The types of letters, by their names without "java.lang.", in lower case. */
  static final Map<String, Letter> LETTERS = Map.of(
      "char", new Letter("text", c -> (char) (int) c), "character", new Letter("text", c -> (char) (int) c),
      "byte", new Letter("bytes", Integer::byteValue), "short", new Letter("shorts", Integer::shortValue),
      "int", new Letter("ints", c -> c), "integer", new Letter("ints", c -> c), "long", new Letter("ints", Integer::longValue));

  static boolean isLength(Class<?> type) {
    return type == int.class || type == long.class;
  }

  /** The letters of a parameter, or null if it is no string. A generic one gets integers. */
  static Letter letterOf(Parameter parameter) {
    Class<?> type = parameter.getType();
    if (CharSequence.class.isAssignableFrom(type)) return LETTERS.get("char");
    Type letter = type.getComponentType();
    if (type.isAssignableFrom(ArrayList.class)) letter = parameter.getParameterizedType() instanceof ParameterizedType ? ((ParameterizedType) parameter.getParameterizedType()).getActualTypeArguments()[0] : Object.class;
    if (letter == null) return null;
    boolean isGeneric = letter instanceof TypeVariable || letter instanceof WildcardType || letter instanceof Class && ((Class<?>) letter).isAssignableFrom(Integer.class);
    return LETTERS.get(isGeneric ? "int" : letter.getTypeName().replace("java.lang.", "").toLowerCase(Locale.ROOT));
  }

  static Object argument(Parameter parameter, String text) {
    Class<?> type = parameter.getType();
    if (type == StringBuilder.class) return new StringBuilder(text);
    if (CharSequence.class.isAssignableFrom(type)) return text;
    Letter letter = letterOf(parameter);
    IntStream codes = letter.form.endsWith("ts") ? Stream.of(text.split(" ")).filter(word -> !word.isEmpty()).mapToInt(Integer::parseInt) : text.chars();
    List<Object> letters = codes.boxed().map(letter.of).collect(Collectors.toCollection(ArrayList::new));
    if (!type.isArray()) return letters;
    Object array = Array.newInstance(type.getComponentType(), letters.size());
    for (int i = 0; i < letters.size(); ++i) Array.set(array, i, letters.get(i));
    return array;
  }

  static List<?> items(Object sequence) {
    if (sequence instanceof Collection) return new ArrayList<>((Collection<?>) sequence);
    if (sequence instanceof CharSequence) return items(sequence.toString().toCharArray());
    return IntStream.range(0, Array.getLength(sequence)).mapToObj(i -> Array.get(sequence, i)).collect(Collectors.toList());
  }

  static String shown(Object answer) {
    if (answer instanceof Optional) return shown(((Optional<?>) answer).orElse(null));
    if (answer instanceof byte[]) return '"' + new String((byte[]) answer, StandardCharsets.ISO_8859_1);
    if (answer instanceof CharSequence) return "\"" + answer;
    if (answer == null || !(answer instanceof Collection || answer.getClass().isArray())) return String.valueOf(answer);
    List<?> items = items(answer);
    if (items.stream().allMatch(item -> item instanceof Character)) return items.stream().map(String::valueOf).collect(Collectors.joining("", "\"", ""));
    boolean areNumbers = items.stream().allMatch(item -> item instanceof Number);
    return items.stream().map(LmsrDriver::shown).collect(Collectors.joining(areNumbers ? " " : "\t", areNumbers ? "[" : "|", ""));
  }

  static Object owner(Method method) throws ReflectiveOperationException {
    if (Modifier.isStatic(method.getModifiers())) return null;
    Constructor<?> constructor = method.getDeclaringClass().getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
  }

  static Letter firstLetter(Method method) {
    return Stream.of(method.getParameters()).map(LmsrDriver::letterOf).filter(Objects::nonNull).findFirst().get();
  }

  static boolean takes(Method method, int strings) {
    long lengths = Stream.of(method.getParameterTypes()).filter(LmsrDriver::isLength).count();
    return (lengths == 0 || lengths == strings) && method.getParameterCount() == strings + lengths
        && Stream.of(method.getParameters()).filter(each -> letterOf(each) != null).count() == strings
        && (Modifier.isStatic(method.getModifiers()) || Stream.of(method.getDeclaringClass().getDeclaredConstructors()).anyMatch(each -> each.getParameterCount() == 0));
  }

  public static void main(String[] given) throws Throwable {
    List<Method> named = Stream.of(Class.forName(given[0]).getDeclaredMethods()).filter(each -> each.getName().equals(given[1])).collect(Collectors.toList());
    Method method = named.stream().filter(each -> takes(each, Integer.parseInt(given[2])))
        .min(Comparator.comparing((Method each) -> given[3].equals("ints") && !firstLetter(each).form.equals("ints"))
            .thenComparing(Method::getParameterCount).thenComparing(Method::toString)).orElse(null);
    String form = method == null ? "" : firstLetter(method).form;
    String encoding = form.equals("bytes") ? "ISO-8859-1" : "UTF-8";
    PrintStream answers = new PrintStream(new BufferedOutputStream(new FileOutputStream("/dev/fd/3")), false, encoding);
    if (System.getenv("LMSR_MODE").equals("describe")) {
      answers.append(form + "\t" + (method == null ? named.get(0) : method).toGenericString() + "\n").flush();
      System.exit(0);
    }
    method.setAccessible(true);
    Object owner = owner(method);
    Parameter[] parameters = method.getParameters();
    BufferedReader cases = new BufferedReader(new InputStreamReader(new FileInputStream("/dev/fd/4"), encoding));
    for (String line; (line = cases.readLine()) != null; ) {
      String[] texts = line.split("\t", -1);
      Object[] arguments = new Object[parameters.length];
      List<Object> made = new ArrayList<>();
      for (int i = 0; i < parameters.length; ++i) {
        if (!isLength(parameters[i].getType())) made.add(arguments[i] = argument(parameters[i], texts[made.size()]));
      }
      for (int i = 0, lengths = 0; i < parameters.length; ++i) {
        if (isLength(parameters[i].getType())) arguments[i] = items(made.get(lengths++)).size();
      }
      try {
        Object s = made.get(0);
        List<?> before = s instanceof String ? null : items(s);
        Object answer = method.invoke(owner, arguments);
        if (method.getReturnType() == void.class) answer = s;
        String mark = answer == s || before == null || before.equals(items(s)) ? "" : "*";
        answers.append(mark + shown(answer).replace("\n", "\\n") + "\n").flush();
      } catch (InvocationTargetException thrown) {
        throw thrown.getCause();
      }
    }
    System.exit(0);
  }
}
