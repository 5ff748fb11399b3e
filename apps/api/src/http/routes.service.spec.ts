import 'reflect-metadata';
import { courseParams, route } from '@cotes/contracts';
import { Controller, Get, Module } from '@nestjs/common';
import { DiscoveryModule, NestFactory } from '@nestjs/core';
import { Handles } from './handles';
import { RoutesService } from './routes.service';

function startWith(decorator: any) {
  @Controller()
  class SampleController {
    @decorator
    read() {}
  }
  @Module({
    imports: [DiscoveryModule],
    controllers: [SampleController],
    providers: [RoutesService],
  })
  class SampleModule {}
  return NestFactory.createApplicationContext(SampleModule, { logger: false, abortOnError: false });
}

const sound = route({
  method: 'GET',
  path: '/courses/{course}',
  summary: '',
  access: 'staff',
  params: courseParams,
});

it('starts with a declared route', async () => {
  const app = await startWith(Handles(sound));
  expect([...app.get(RoutesService).served]).toEqual([['Sample.read', sound]]);
});

it.each([
  [Get('/bare'), /Sample.read has no access rule/],
  [Handles({ ...sound, params: undefined }), /exactly the parameters/],
  [Handles({ ...sound, path: '/all', params: undefined }), /names no \{course\}/],
])('does not start with an unsound one (%#)', async (decorator, message) => {
  await expect(startWith(decorator)).rejects.toThrow(message);
});
