import { authoringRoutes as routes } from '@cotes/contracts';
import { Controller } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { EditorService } from './editor.service';

@Controller()
export class EditorController {
  constructor(private readonly editor: EditorService) {}

  @Handles(routes.validate)
  validate(call: Call<typeof routes.validate>): Reply<typeof routes.validate> {
    return this.editor.validate(call);
  }

  @Handles(routes.preview)
  preview(call: Call<typeof routes.preview>): Reply<typeof routes.preview> {
    return this.editor.preview(call);
  }

  @Handles(routes.tryAnswers)
  tryAnswers(call: Call<typeof routes.tryAnswers>): Reply<typeof routes.tryAnswers> {
    return this.editor.tryAnswers(call);
  }

  @Handles(routes.check)
  check(call: Call<typeof routes.check>): Reply<typeof routes.check> {
    return this.editor.check(call);
  }
}
