import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { AlreadyExistsError, ForbiddenError } from '../../common/errors/index.js';
import { Operation, Public } from '../../common/http/index.js';
import { InvalidCredentialsError, InvalidLinkError } from '../auth.errors.js';
import { LinkRequests } from '../mail/link-requests.js';
import { EmailDto } from '../passwords/passwords.dto.js';
import { SignUpDto, VerificationDto } from './sign-up.dto.js';
import { SignUpService } from './sign-up.service.js';
import { VerificationService } from './verification.service.js';

const SAME_ANSWER = { description: 'The answer is the same whether or not the address has an account.', status: 202 };

@Controller('auth')
@ApiTags('Sign-up')
@Public()
export class SignUpController {
  constructor(
    private readonly signUps: SignUpService,
    private readonly verification: VerificationService,
    private readonly links: LinkRequests,
  ) {}

  @Post('sign-up')
  @Operation({ ...SAME_ANSWER, summary: 'Sign up as a customer', errors: [ForbiddenError] })
  signUp(@Body() body: SignUpDto): Promise<void> {
    return this.signUps.signUp(body);
  }

  @Post('email-verifications')
  @Operation({ ...SAME_ANSWER, summary: 'Ask for a new verification link' })
  requestVerification(@Body() body: EmailDto): Promise<void> {
    return this.links.request('verification', body.email);
  }

  @Post('email-verifications/confirmation')
  @Operation({
    summary: 'Verify an address with the mailed link',
    errors: [InvalidLinkError, InvalidCredentialsError, AlreadyExistsError],
  })
  verify(@Body() body: VerificationDto): Promise<void> {
    return this.verification.verify(body);
  }
}
