import { Command } from 'commander';

export const loginCommand = new Command('login')
  .description('sign in to a server, and keep an API token for submit, push and pull')
  .argument('<server>', 'its address, such as https://cotes.example.edu')
  .option('--email <address>', 'asked for if left out; the password comes from standard input')
  .option('--with-token', 'read an API token from standard input instead')
  .action(async (server: string, flags: { email?: string; withToken?: boolean }) => {
    const { login } = await import('../remote/login');
    await login(server, flags);
  });
