// Runs the application that the test has put into the given namespace.
System.Type.GetType($"{args[0]}.Program", throwOnError: true).GetMethod("Ship").Invoke(null, null);
